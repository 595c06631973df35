<?php

use Illuminate\Support\Facades\Route;
use Ziggy\Laravel\Tests\Fixtures\CommentController;

// 800 areas of five routes: static, bound, nested, constrained and with a binding field.
foreach (range(1, 800) as $number) {
    $area = ['shop', 'admin', 'api', 'team'][$number % 4];

    Route::prefix("{$area}/area-{$number}")->name("{$area}.area-{$number}.")->controller(CommentController::class)->group(function () {
        Route::view('/', 'page')->name('index');
        Route::get('{post}', 'index')->name('show');
        Route::get('{post}/comments/{comment}', 'show')->name('comments.show');
        Route::get('{post}/history/{year?}', 'index')->whereNumber('year')->name('history');
        Route::put('{post:uuid}', 'index')->name('update');
    });
}
