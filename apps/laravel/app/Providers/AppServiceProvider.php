<?php

namespace App\Providers;

use Illuminate\Support\Facades\URL;
use Illuminate\Support\ServiceProvider;

class AppServiceProvider extends ServiceProvider
{
    public function boot(): void
    {
        // Set here and not in middleware, so that `ziggy:generate` exports it too.
        URL::defaults(['locale' => 'en']);
    }
}
