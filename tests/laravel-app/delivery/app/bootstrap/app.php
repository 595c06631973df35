<?php

use Illuminate\Foundation\Application;

require_once __DIR__.'/../vendor/autoload.php';

return Application::configure(dirname(__DIR__))
    ->withRouting(web: dirname(__DIR__).'/routes/web.php')
    ->withExceptions()
    ->withMiddleware()
    ->create();
