<?php

namespace Ziggy\Laravel\Tests\Support;

use Illuminate\Filesystem\Filesystem;
use Symfony\Component\Process\Process;

/** A temporary directory that lasts as long as this object. */
final class Scratch
{
    public const PACKAGE = __DIR__.'/../..';

    public const REPOSITORY = self::PACKAGE.'/../..';

    public readonly string $path;

    public function __construct()
    {
        $this->path = realpath(sys_get_temp_dir()).'/ziggy-'.bin2hex(random_bytes(6));
        mkdir($this->path);
    }

    public function __destruct()
    {
        (new Filesystem)->deleteDirectory($this->path);
    }

    /** An empty Laravel app, without its vendor directory. */
    public static function app(): self
    {
        $app = (new self)->copy(__DIR__.'/../app', '.');
        mkdir("{$app->path}/bootstrap/cache");

        return $app;
    }

    /** A Laravel app that has installed these packages. */
    public static function appWith(array $packages, array $repositories = []): self
    {
        return self::app()->install([
            'repositories' => $repositories,
            'require' => ['laravel/framework' => '*', ...$packages],
            'autoload' => ['psr-4' => ['Ziggy\\Laravel\\Tests\\Fixtures\\' => realpath(__DIR__.'/../Fixtures')]],
            'scripts' => ['post-autoload-dump' => '@php artisan package:discover'],
        ]);
    }

    /** A Laravel app with tightenco/ziggy. It is installed once, and copied. */
    public static function appWithZiggy(): self
    {
        static $app;

        return ($app ??= self::appWith(['tightenco/ziggy' => '^2.7']))->duplicate();
    }

    /** A Laravel app with this package as it is in the working tree. */
    public static function appWithThisPackage(): self
    {
        return self::appWithZiggy()->requiring(
            ['ziggy/laravel' => '@dev', 'tightenco/ziggy' => null],
            [['type' => 'path', 'url' => realpath(self::PACKAGE)]],
        );
    }

    /** Changes what the app requires, and from where. A null version removes a package. */
    public function requiring(array $packages, array $repositories): self
    {
        $manifest = json_decode($this->read('composer.json'), true);

        return $this->install([
            ...$manifest,
            'require' => array_filter([...$manifest['require'], ...$packages]),
            'repositories' => $repositories,
        ]);
    }

    public function duplicate(): self
    {
        $copy = new self;
        $this->run('cp', '-RP', '.', $copy->path);

        return $copy;
    }

    public function install(array $manifest, string $directory = '.'): self
    {
        // Old Laravel versions have advisories, over which a newer Composer would refuse them.
        $this->write("{$directory}/composer.json", json_encode([...$manifest, 'config' => ['audit' => ['block-insecure' => false]]]));
        $this->run('composer', 'update', '--no-interaction', '--no-progress', '--no-audit', "--working-dir={$directory}");

        return $this;
    }

    public function copy(string $source, string $target): self
    {
        is_dir($source)
            ? (new Filesystem)->copyDirectory($source, "{$this->path}/{$target}")
            : $this->write($target, file_get_contents($source));

        return $this;
    }

    public function write(string $file, string $contents): self
    {
        (new Filesystem)->ensureDirectoryExists(dirname("{$this->path}/{$file}"));
        file_put_contents("{$this->path}/{$file}", $contents);

        return $this;
    }

    public function read(string $file): string
    {
        return file_get_contents("{$this->path}/{$file}");
    }

    public function process(string ...$command): Process
    {
        return new Process($command, $this->path, timeout: 600);
    }

    /** The command's output. A failure throws. */
    public function run(string ...$command): string
    {
        return $this->process(...$command)->mustRun()->getOutput();
    }

    public function render(string $blade): string
    {
        return $this->run(PHP_BINARY, 'render.php', $blade);
    }
}
