<?php

use App\Http\PostController;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;

Route::get('posts/{topic?}', [PostController::class, 'index'])->name('posts.index');
Route::post('posts', [PostController::class, 'store'])->name('posts.store');
Route::delete('posts/{post}', [PostController::class, 'missing'])->name('posts.destroy');
Route::post('register', fn () => '')->name('register');
Route::get('😀', fn () => '')->name("odd\u{2028}name");

Route::post('subscribe', function (Request $request) {
    $request->validate(['email' => 'required|email']);
})->name('subscribe');
