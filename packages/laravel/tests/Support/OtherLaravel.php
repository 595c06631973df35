<?php

namespace Ziggy\Laravel\Tests\Support;

use Illuminate\Filesystem\Filesystem;
use RuntimeException;
use Symfony\Component\Process\ExecutableFinder;
use Symfony\Component\Process\Process;

/** A copy of this package on another major version of Laravel. Its installs are kept for the next run. */
final class OtherLaravel
{
    private string $root;

    private string $package;

    /** The version to install, where the machine's PHP is too old for this Laravel. */
    private ?string $php;

    public function __construct(private int $major)
    {
        $this->php = $major >= 13 && PHP_VERSION_ID < 80300 ? '8.5' : null;
        $this->root = realpath(Scratch::REPOSITORY)."/.cache/laravel-{$major}";
        $this->package = "{$this->root}/packages/laravel";
    }

    public function test(): bool
    {
        $this->copySources();
        $php = $this->php ? $this->installPhp() : PHP_BINARY;
        $this->installPackages();

        $versions = json_decode(file_get_contents("{$this->package}/vendor/composer/installed.json"), true)['packages'];
        echo 'Laravel ', array_column($versions, 'version', 'name')['laravel/framework'], PHP_EOL;

        $phpunit = [$php, '-d', 'memory_limit=1G', 'vendor/phpunit/phpunit/phpunit', '--fail-on-skipped', '--fail-on-empty-test-suite'];

        return (new Process($phpunit, $this->package, timeout: 900))->run(fn (string $stream, string $output) => print $output) === 0;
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
        $manifest['config'] = ['audit' => ['block-insecure' => false], ...$this->php ? ['platform' => ['php' => "{$this->php}.99"]] : []];

        file_put_contents("{$this->package}/composer.json", json_encode($manifest));

        (new Process(['composer', 'update', '--no-interaction', '--no-progress', '--no-audit'], $this->package, timeout: 900))->mustRun();
    }

    /** @return string The path of conda-forge's build of that version. */
    private function installPhp(): string
    {
        $prefix = "{$this->root}/php-{$this->php}";
        $program = "{$prefix}/bin/php";

        if (is_file($program)) {
            return $program;
        }

        $micromamba = (new ExecutableFinder)->find('micromamba')
            ?? throw new RuntimeException("Laravel {$this->major} needs PHP 8.3. Run this with one, or install micromamba to have it fetched.");

        (new Process(
            [$micromamba, 'create', '--yes', '--quiet', '--prefix', $prefix, '--override-channels', '--channel', 'conda-forge', "php={$this->php}"],
            timeout: 900,
        ))->mustRun();

        return $program;
    }
}
