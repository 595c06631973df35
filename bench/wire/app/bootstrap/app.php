<?php

use Illuminate\Foundation\Application;

require_once getenv('COMPOSER_VENDOR_DIR').'/autoload.php';

return Application::configure(dirname(__DIR__))
    ->withRouting(using: fn () => require dirname(__DIR__).'/routes/web.php')
    ->withExceptions()
    ->withMiddleware()
    ->create();
