<?php

// One route of each kind on which this package and tightenco/ziggy agree.

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;
use Ziggy\Laravel\Tests\Fixtures\CommentController;
use Ziggy\Laravel\Tests\Fixtures\Models;

Route::pattern('year', '[0-9]{4}');

Route::fallback(fn () => '')->name('missing');

Route::get('/', fn () => '')->name('home');
Route::get('unnamed', fn () => '');
Route::view('about', 'about')->name('about');
Route::redirect('old', 'about')->name('old');
Route::any('hook', fn () => '')->name('hook');
Route::match(['put', 'patch'], 'profile', fn () => '')->middleware(['auth', 'throttle:6,1'])->name('profile');
Route::get('archive/{year?}/{month?}', fn () => '')->whereNumber('month')->name('archive');
Route::get('files/{path}.{extension?}', fn () => '')->where('path', '[\pL/"<>]+')->name('files');
Route::get('café/{naam}', fn () => '')->name('café');

Route::get('posts/new', fn () => '')->name('posts.create');
Route::get('posts/{post}', fn (Request $request, Models\Post $post) => '')->name('posts.show');
Route::get('photos/{photo:uuid}', fn (Models\Plain $photo) => '')->name('photos.show');
Route::get('tags/{tag:name}', fn (string $tag) => '')->name('tags.show');
Route::get('statuses/{status}', fn (Models\Status $status) => '')->name('statuses.show');
Route::get('drafts/{draft}', fn (Models\AbstractKeyed $draft) => '')->name('drafts.show');
Route::get('keys/{a}/{b}/{c}/{d}', fn (Models\InheritingPost $a, Models\WithKeyName $b, Models\InheritingKey $c, Models\WithTraitMethod $d) => '')->name('keys');
Route::resource('posts.comments', CommentController::class)->only('index', 'show');

Route::domain('{team}.app.test')->prefix('admin/{locale}')->middleware('auth')->name('admin.')->group(function () {
    Route::get('/', fn () => '')->name('home');
    Route::delete('posts/{post:id}', fn (Models\Post $post) => '')->middleware('can:delete')->name('posts.destroy');
});
