<?php

// The router script for `php -S`: the example app, with Inertia 2's adapter and this directory's root view.

use Illuminate\Http\Request;

if (str_starts_with($_SERVER['REQUEST_URI'], '/build/')) {
    return false;
}

$app = require __DIR__.'/../../../../apps/laravel/bootstrap/app.php';

// Composer asks the newest autoloader first.
require __DIR__.'/vendor/autoload.php';

$app->booting(fn () => config([
    'view.paths' => [__DIR__.'/views'],
    'inertia.ssr.ensure_bundle_exists' => false,
]));

$app->handleRequest(Request::capture());
