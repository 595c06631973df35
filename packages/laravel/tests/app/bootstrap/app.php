<?php

// The least that boots on every supported Laravel: version 10 has no Application::configure().

use Illuminate\Contracts;
use Illuminate\Foundation;
use Illuminate\Foundation\Support\Providers\RouteServiceProvider;

$app = new Foundation\Application(dirname(__DIR__));

$services = [
    Contracts\Console\Kernel::class => Foundation\Console\Kernel::class,
    Contracts\Debug\ExceptionHandler::class => Foundation\Exceptions\Handler::class,
    Contracts\Http\Kernel::class => Foundation\Http\Kernel::class,
];

array_map($app->singleton(...), array_keys($services), $services);

$app->booting(fn () => $app->register(new class($app) extends RouteServiceProvider
{
    public function map(): void
    {
        if (is_file(base_path('routes.php'))) {
            require base_path('routes.php');
        }
    }
}));

return $app;
