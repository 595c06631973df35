<?php

// Runs the feature tests on other major versions of Laravel: composer test:laravel -- 10 11 13
// `10@8.1` also chooses the version of PHP.

use Ziggy\Laravel\Tests\Support\OtherLaravel;

require __DIR__.'/../../vendor/autoload.php';

$failed = false;

foreach (array_slice($argv, 1) ?: ['10', '11'] as $target) {
    if (! preg_match('/^(\d+)(?:@(8\.\d))?$/', $target, $match)) {
        fwrite(STDERR, "Give major versions of Laravel, as in: composer test:laravel -- 10 11 13 10@8.1\n");
        exit(2);
    }

    $failed = ! (new OtherLaravel((int) $match[1], $match[2] ?? null))->test() || $failed;
}

exit((int) $failed);
