<?php

use Illuminate\Support\Facades\Route;
use Ziggy\Laravel\Tests\Fixtures\CommentController;

$areas = is_file(__DIR__.'/areas.txt') ? (int) file_get_contents(__DIR__.'/areas.txt') : 800;

// Areas of five routes: static, bound, nested, constrained and with a binding field.
foreach (range(1, $areas) as $number) {
    $area = ['shop', 'admin', 'api', 'team'][$number % 4];

    Route::prefix("{$area}/area-{$number}")->name("{$area}.area-{$number}.")->controller(CommentController::class)->group(function () {
        Route::view('/', 'page')->name('index');
        Route::get('{post}', 'index')->name('show');
        Route::get('{post}/comments/{comment}', 'show')->name('comments.show');
        Route::get('{post}/history/{year?}', 'index')->whereNumber('year')->name('history');
        Route::put('{post:uuid}', 'index')->name('update');
    });
}
