<?php

declare(strict_types=1);

use App\Inertia\FeedbackController;
use App\Inertia\HandleBreezeRequests;
use App\Inertia\HandleInertiaRequests;
use App\Inertia\PostController;
use App\Inertia\SessionController;
use App\Inertia\SetUrlDefaults;
use App\Inertia\SharePageProps;
use Illuminate\Support\Facades\Route;
use Inertia\Inertia;

// One set of routes serves the three front ends: `stack` picks one, and then becomes a URL default.
Route::prefix('inertia/{stack}')
    ->name('inertia.')
    ->whereIn('stack', ['vue', 'react', 'svelte'])
    ->middleware([SetUrlDefaults::class, SharePageProps::class, HandleInertiaRequests::class])
    ->group(function (): void {
        Route::get('/', fn () => Inertia::render('Plain', ['title' => 'Home']))->name('home');
        Route::get('teams/{team?}', fn () => Inertia::render('Plain', ['title' => 'Teams']))->name('teams');

        Route::get('posts', [PostController::class, 'index'])->name('posts.index');
        Route::post('posts', [PostController::class, 'store'])->name('posts.store');
        Route::get('posts/{post}', [PostController::class, 'show'])->name('posts.show');
        Route::put('posts/{post}', [PostController::class, 'acknowledge'])->name('posts.update');
        Route::patch('posts/{post}/pin', [PostController::class, 'acknowledge'])->name('posts.pin');
        Route::delete('posts/{post}', [PostController::class, 'acknowledge'])->name('posts.destroy');

        // The typed form has a Vue page only.
        Route::get('feedback', [FeedbackController::class, 'create'])->where('stack', 'vue')->name('feedback.create');
        Route::post('feedback', [FeedbackController::class, 'store'])->name('feedback.store');

        Route::post('login', [SessionController::class, 'store'])->name('login');
        Route::get('{team}/account', [SessionController::class, 'show'])->name('member.account');
        Route::delete('logout', [SessionController::class, 'destroy'])->name('member.logout');
    });

Route::prefix('inertia/breeze')
    ->name('breeze.')
    ->middleware([SharePageProps::class, HandleBreezeRequests::class])
    ->group(function (): void {
        Route::get('dashboard', fn () => Inertia::render('Dashboard'))->name('dashboard');
        Route::get('profile', fn () => Inertia::render('Profile'))->name('profile.edit');
        Route::patch('profile', fn () => to_route('breeze.dashboard')->with('status', 'Profile saved'))
            ->name('profile.update');
    });
