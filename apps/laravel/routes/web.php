<?php

use App\Http\Controllers\PageController;
use App\Http\Controllers\PostController;
use App\Http\Middleware\ContentSecurityPolicy;
use Illuminate\Support\Facades\Route;
use Ziggy\Laravel\Ziggy;

// The config for front ends that fetch it. A group outranks `only` and `except`, so visitors choose from a fixed list.
Route::get('api/ziggy/{group?}', fn (?string $group = null) => response()->json(new Ziggy($group)))
    ->whereIn('group', ['blog'])
    ->name('examples.config');

Route::view('json-mode', 'json-mode')->middleware(ContentSecurityPolicy::class.':self')->name('examples.json-mode');
Route::view('inline-mode', 'inline-mode')->middleware(ContentSecurityPolicy::class.':nonce')->name('examples.inline-mode');

// A real app would bundle route(). This one has no build step for its Blade pages.
Route::get('scripts/route', fn () => response()->file(
    base_path('node_modules/ziggy-js/dist/route.iife.js'),
    ['Content-Type' => 'text/javascript'],
))->name('examples.route-script');

Route::middleware(ContentSecurityPolicy::class.':nonce')->group(function () {
    Route::view('/', 'home')->name('home');

    Route::controller(PostController::class)->prefix('posts')->name('posts.')->group(function () {
        Route::get('/', 'index')->name('index');
        Route::post('/', 'store')->name('store');
        Route::get('{post}', 'show')->name('show');
        Route::put('{post}', 'update')->name('update');
        Route::delete('{post}', 'destroy')->name('destroy');
        Route::get('{post}/comments/{comment}', 'showComment')->scopeBindings()->name('comments.show');
    });

    Route::get('archive/{year?}', [PageController::class, 'archive'])->where('year', '[0-9]{4}')->name('archive');
    Route::get('{locale}/about', [PageController::class, 'about'])->whereIn('locale', ['en', 'fr'])->name('about');

    Route::fallback([PageController::class, 'notFound'])->name('not-found');
});
