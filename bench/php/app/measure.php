<?php

// One process: times `@routes` in its first request, as under PHP-FPM, and in a later one, as under Octane.

use Illuminate\Contracts\Console\Kernel;
use Illuminate\Support\Facades\Blade;
use Tighten\Ziggy\BladeRouteGenerator;

require __DIR__.'/vendor/autoload.php';

(require __DIR__.'/bootstrap/app.php')->make(Kernel::class)->bootstrap();

// Loads Blade itself, which neither package is charged for.
Blade::render('{{ 1 }}');

$milliseconds = [];

foreach (['first request', 'later request'] as $request) {
    BladeRouteGenerator::$generated = false;

    $start = hrtime(true);
    $html = Blade::render("@routes({$argv[1]})");
    $milliseconds[$request] = (hrtime(true) - $start) / 1e6;
}

$json = str($html)->after('const Ziggy=')->before('};')->append('}');

echo json_encode(['milliseconds' => $milliseconds, 'routes' => json_decode($json, true, flags: JSON_THROW_ON_ERROR)['routes']]);
