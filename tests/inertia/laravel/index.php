<?php

// The router script for `php -S`: the example app, with this suite's builds and the adapter and set-up that SITE names.

use App\Inertia\HandleInertiaRequests;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;

if (str_starts_with($_SERVER['REQUEST_URI'], '/build/')) {
    // Cached, as in production, so that the browser does not fetch and compile them for every test.
    header('Content-Type: text/javascript');
    header('Cache-Control: max-age=3600');

    return readfile($_SERVER['DOCUMENT_ROOT'].$_SERVER['REQUEST_URI']);
}

['adapter' => $adapter, 'setUp' => $setUp, 'ssrUrls' => $ssrUrls] = json_decode(getenv('SITE'), true);

$loader = require __DIR__.'/../../../apps/laravel/vendor/autoload.php';

if ($adapter < 3) {
    $loader->setPsr4('Inertia\\', __DIR__."/adapter-{$adapter}/vendor/inertiajs/inertia-laravel/src");
}

$app = require __DIR__.'/../../../apps/laravel/bootstrap/app.php';
$request = Request::capture();

require __DIR__."/{$setUp}/HandleInertiaRequests.php";
$app->bind(HandleInertiaRequests::class, ucfirst($setUp).'\HandleInertiaRequests');

$app->booting(function () use ($request, $setUp, $ssrUrls) {
    config([
        'view.paths' => [__DIR__.'/views'],
        'inertia.ssr.url' => $ssrUrls[$request->segment(2)] ?? null,
        'inertia.ssr.bundle' => __FILE__,
    ]);
    view()->share('setUp', $setUp);

    // A deploy that adds a route and changes no asset, so Inertia does not reload.
    if ($request->cookies->has('deployed')) {
        Route::get('inertia/{stack}/news', fn () => '')->name('inertia.news');
    }
});

$app->handleRequest($request);
