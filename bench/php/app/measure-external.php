<?php

// Times a subject once in a fresh request, as under PHP-FPM, and then in a warm process, as under Octane.
// The subject is Blade to render, or an address to answer.

use Illuminate\Contracts\Http\Kernel;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Blade;
use Tighten\Ziggy\BladeRouteGenerator;

require __DIR__.'/vendor/autoload.php';

$app = require __DIR__.'/bootstrap/app.php';
$app->instance('request', Request::create('/'));
$kernel = tap($app->make(Kernel::class))->bootstrap();
config(['app.key' => 'benchmark']);

// Loads Blade itself, which no mode is charged for.
Blade::render('{{ 1 }}');

$subject = $_GET['subject'];
$milliseconds = [];

for ($request = 0; $request <= 11; $request++) {
    BladeRouteGenerator::$generated = false;

    $start = hrtime(true);
    $output = str_starts_with($subject, '/') ? $kernel->handle(Request::create($subject))->getContent() : Blade::render($subject);
    $milliseconds[] = (hrtime(true) - $start) / 1e6;
}

echo json_encode(['first' => array_shift($milliseconds), 'later' => collect($milliseconds)->median(), 'output' => $output]);
