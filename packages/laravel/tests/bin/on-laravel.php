<?php

// Runs the feature tests on other major versions of Laravel: composer test:laravel -- 10 11 13

use Ziggy\Laravel\Tests\Support\OtherLaravel;

require __DIR__.'/../../vendor/autoload.php';

$failed = false;

foreach (array_slice($argv, 1) ?: ['10', '11'] as $major) {
    if (! ctype_digit($major)) {
        fwrite(STDERR, "Give major versions of Laravel, as in: composer test:laravel -- 10 11 13\n");
        exit(2);
    }

    $failed = ! (new OtherLaravel((int) $major))->test() || $failed;
}

exit((int) $failed);
