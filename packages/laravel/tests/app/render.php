<?php

// Prints the Blade template that is given as an argument.

use Illuminate\Contracts\Console\Kernel;
use Illuminate\Support\Facades\Blade;

require __DIR__.'/vendor/autoload.php';

(require __DIR__.'/bootstrap/app.php')->make(Kernel::class)->bootstrap();

try {
    echo Blade::render($argv[1]);
} catch (Throwable $exception) {
    fwrite(STDERR, $exception->getMessage());
    exit(1);
}
