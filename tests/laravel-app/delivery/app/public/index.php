<?php

use Illuminate\Http\Request;

// As in Laravel's own index.php: a page that `artisan down` rendered is served before the framework loads.
if (is_file($maintenance = getenv('LARAVEL_STORAGE_PATH').'/framework/maintenance.php')) {
    require $maintenance;
}

(require __DIR__.'/../bootstrap/app.php')->handleRequest(Request::capture());
