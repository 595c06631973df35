<?php

namespace Ziggy\Laravel\Tests\Support;

use Illuminate\Filesystem\Filesystem;
use Symfony\Component\Process\Process;

/** A copy of this package on another major version of Laravel. Its installs are kept for the next run. */
final class OtherLaravel
{
    /** PHP compiled to WebAssembly, for a version that the machine lacks. */
    private const WASM_VERSION = '3.1.56';

    private const WASM_BUILDS = ['5-2', '7-4', '8-0', '8-1', '8-2', '8-3', '8-4', '8-5'];

    private string $root;

    private string $package;

    /** @param  string|null  $php  A version such as 8.4. By default the machine's, if that Laravel runs on it. */
    public function __construct(private int $major, private ?string $php)
    {
        $this->php ??= $major >= 13 && PHP_VERSION_ID < 80300 ? '8.4' : null;
        $this->root = realpath(Scratch::REPOSITORY)."/.cache/laravel-{$major}".($this->php ? "-php-{$this->php}" : '');
        $this->package = "{$this->root}/packages/laravel";
    }

    public function test(): bool
    {
        $this->copySources();
        $this->installPackages();
        $php = $this->php ? $this->installPhp() : PHP_BINARY;

        $versions = json_decode(file_get_contents("{$this->package}/vendor/composer/installed.json"), true)['packages'];
        echo 'Laravel ', array_column($versions, 'version', 'name')['laravel/framework'], PHP_EOL;

        $report = "{$this->root}/report.xml";
        (new Filesystem)->delete($report);

        // The WebAssembly build gives another program neither a directory nor an environment.
        $selection = $this->php ? ['--exclude-group', 'processes'] : [];

        $status = (new Process(
            [$php, '-d', 'memory_limit=1G', 'vendor/phpunit/phpunit/phpunit', '--log-junit', $report, ...$selection],
            $this->package,
            ['PHP' => (string) $this->php, 'ZIGGY_PHP' => $php],
            timeout: 900,
        ))->run(fn (string $stream, string $output) => print $output);

        // The WebAssembly build can exit with 0 after a failure.
        $totals = is_file($report) && filesize($report) ? simplexml_load_file($report)->testsuite : null;

        return $status === 0 && $totals && $totals['tests'] > 0 && $totals['errors'] + $totals['failures'] + $totals['skipped'] === 0;
    }

    private function copySources(): void
    {
        $files = new Filesystem;

        foreach (['config', 'src', 'tests'] as $directory) {
            $files->deleteDirectory("{$this->package}/{$directory}");
            $files->copyDirectory(Scratch::PACKAGE."/{$directory}", "{$this->package}/{$directory}");
        }

        copy(Scratch::PACKAGE.'/phpunit.xml', "{$this->package}/phpunit.xml");
        // A test compares the package's manifest with the root's.
        copy(Scratch::REPOSITORY.'/composer.json', "{$this->root}/composer.json");
    }

    private function installPackages(): void
    {
        $manifest = json_decode(file_get_contents(Scratch::PACKAGE.'/composer.json'), true);
        $manifest['require-dev'] = [
            ...array_diff_key($manifest['require-dev'], array_flip(['laravel/pint', 'phpstan/phpstan'])),
            'laravel/framework' => "^{$this->major}.0",
            // Laravel 10 leaves its error handler in place, which PHPUnit 11 reports in every test.
            ...$this->major === 10 ? ['phpunit/phpunit' => '^10.5'] : [],
        ];
        // Old Laravel versions have advisories, over which a newer Composer would refuse them.
        $manifest['config'] = ['audit' => ['block-insecure' => false], ...$this->php ? ['platform' => ['php' => "{$this->php}.99"], 'platform-check' => false] : []];

        $this->install("{$this->package}/composer.json", $manifest, ['composer', 'update', '--no-interaction', '--no-progress', '--no-audit']);
    }

    /** @return string The program that runs it. */
    private function installPhp(): string
    {
        // Each build is 50 MB, and only the chosen one is loaded, so a small package stands in for the others.
        $unused = array_map(fn (string $build) => "@php-wasm/node-{$build}", array_diff(self::WASM_BUILDS, [strtr($this->php, '.', '-')]));

        $this->install("{$this->root}/package.json", [
            'dependencies' => ['@php-wasm/cli' => self::WASM_VERSION],
            'overrides' => array_fill_keys($unused, 'npm:@php-wasm/util@'.self::WASM_VERSION),
        ], ['npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund', '--no-package-lock', '--prefer-offline']);

        return "{$this->root}/node_modules/.bin/php-wasm-cli";
    }

    private function install(string $path, array $manifest, array $command): void
    {
        file_put_contents($path, json_encode($manifest));

        (new Process($command, dirname($path), timeout: 900))->mustRun();
    }
}
