<?php

use Illuminate\Support\Facades\Route;
use Inertia\Inertia;
use Inertia\Middleware;
use Tighten\Ziggy\Ziggy;

Route::get('pages/{page}', function (string $page) {
    Inertia::share(match (env('PROPS')) {
        'whole' => ['ziggy' => fn () => [...(new Ziggy)->toArray(), 'location' => request()->url()]],
        'once' => (new Ziggy)->toInertia(),
        'no-table' => (new Ziggy)->toInertia(routes: false),
        default => [],
    });

    return Inertia::render('Page', ['number' => $page]);
})->middleware(Middleware::class)->name('pages.show');

foreach (json_decode(file_get_contents(env('ROUTES')), true) as ['name' => $name, 'method' => $method, 'uri' => $uri]) {
    Route::match([$method], $uri, fn () => '')->name($name);
}
