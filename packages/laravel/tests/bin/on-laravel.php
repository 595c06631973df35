<?php

// Runs the feature tests on other major versions of Laravel: composer test:laravel -- 10 11

use Ziggy\Laravel\Tests\Support\Scratch;

require __DIR__.'/../../vendor/autoload.php';

$majors = array_slice($argv, 1) ?: ['10', '11'];

if (array_filter($majors, ctype_digit(...)) !== $majors) {
    fwrite(STDERR, "Give major versions of Laravel, as in: composer test:laravel -- 10 11\n");
    exit(2);
}

$failed = false;

foreach ($majors as $major) {
    // The tests compare the package's manifest with the root's, so the copy keeps both, unchanged.
    $copy = (new Scratch)->copy(Scratch::REPOSITORY.'/composer.json', 'composer.json');

    foreach (['composer.json', 'phpunit.xml', 'config', 'src', 'tests'] as $path) {
        $copy->copy(Scratch::PACKAGE."/{$path}", "packages/laravel/{$path}");
    }

    $manifest = json_decode($copy->read('packages/laravel/composer.json'), true);
    $manifest['require-dev'] = [
        ...array_diff_key($manifest['require-dev'], array_flip(['laravel/pint', 'phpstan/phpstan'])),
        'laravel/framework' => "^{$major}.0",
        // Laravel 10 leaves its error handler in place, which PHPUnit 11 reports in every test.
        ...$major === '10' ? ['phpunit/phpunit' => '^10.5'] : [],
    ];
    $copy->install($manifest, 'packages/laravel');

    echo 'Laravel ', $copy->run(PHP_BINARY, '-r', <<<'PHP'
        require 'packages/laravel/vendor/autoload.php';
        echo Illuminate\Foundation\Application::VERSION, PHP_EOL;
        PHP);

    $phpunit = $copy->process(PHP_BINARY, 'packages/laravel/vendor/bin/phpunit', '--configuration', 'packages/laravel');
    $failed = $phpunit->run(fn (string $stream, string $output) => print $output) !== 0 || $failed;
}

exit((int) $failed);
