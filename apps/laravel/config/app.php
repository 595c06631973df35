<?php

// Laravel supplies every setting that is not in this directory, so the app needs no .env file.
return [
    'name' => 'Ziggy blog',
    'env' => env('APP_ENV', 'local'),
    'debug' => (bool) env('APP_DEBUG', true),

    // `php artisan blog:setup` writes the file.
    'key' => env('APP_KEY') ?: (is_file($key = storage_path('app.key')) ? file_get_contents($key) : null),
];
