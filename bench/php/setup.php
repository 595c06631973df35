<?php

use Ziggy\Laravel\Tests\Support\Scratch;

const AUTOLOAD = __DIR__.'/../../packages/laravel/vendor/autoload.php';
const SCRIPT = __DIR__.'/../../packages/ziggy-js/dist/route.iife.js';

if (! is_file(AUTOLOAD) || ! is_file(SCRIPT)) {
    fwrite(STDERR, "Run `composer install` in packages/laravel and build packages/ziggy-js first.\n");
    exit(1);
}

require AUTOLOAD;

function withBenchmarkApp(Scratch $app): Scratch
{
    return $app->copy(__DIR__.'/app', '.')->copy(SCRIPT, 'node_modules/ziggy-js/dist/route.iife.js');
}
