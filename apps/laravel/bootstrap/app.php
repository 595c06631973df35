<?php

use App\Providers\AppServiceProvider;
use Illuminate\Foundation\Application;

require_once __DIR__.'/../vendor/autoload.php';

$routes = dirname(__DIR__).'/routes';

return Application::configure(dirname(__DIR__))
    ->withProviders([AppServiceProvider::class])
    // The first route to match wins, so the blog's `{locale}/about` and its fallback come last.
    ->withRouting(web: [...glob("{$routes}/*.local.php"), "{$routes}/inertia.php", "{$routes}/web.php"])
    ->withMiddleware()
    ->withExceptions()
    ->create();
