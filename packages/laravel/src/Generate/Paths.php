<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Generate;

use Ziggy\Laravel\Settings;

/**
 * Where `ziggy:generate` writes.
 *
 * @internal
 */
final class Paths
{
    /** The module's path without its extension. */
    private string $stem;

    /** @param  bool  $resolved  Take the given paths as they are, and not from the project's root. */
    public function __construct(?string $path, private bool $resolved = false)
    {
        $path = $path ?: Settings::path('output.path') ?? base_path('resources/js/ziggy.js');

        $this->stem = (string) preg_replace('/\.(js|ts|d\.ts)$/', '', $this->file($path, 'ziggy'));
    }

    public function module(): string
    {
        return "{$this->stem}.js";
    }

    public function types(?string $path): string
    {
        $path = $path ?: Settings::path('output.types-path');

        return $path === null ? "{$this->stem}.d.ts" : $this->file($path, 'ziggy.d.ts');
    }

    /** A path starts at the project's root unless it starts at a directory of the file system's. */
    public static function absolute(string $path): string
    {
        // Ziggy reads /resources/js as inside the project, so a leading slash is not enough.
        return preg_match('#^([a-z]:[/\\\\]|\\\\\\\\.+\\\\|/[^/]+/)#i', "{$path}/", $root) && is_dir($root[0])
            ? $path
            : base_path(ltrim($path, '/'));
    }

    /** The way from a directory, which need not exist yet, to a file, with forward slashes. */
    public static function relative(string $directory, string $file): string
    {
        [$from, $to] = [self::segments($directory), self::segments($file)];

        // Another Windows drive.
        if ($from[0] !== $to[0]) {
            return implode('/', $to);
        }

        while ($from !== [] && $from[0] === ($to[0] ?? null)) {
            [$from, $to] = [array_slice($from, 1), array_slice($to, 1)];
        }

        return str_repeat('../', count($from)).implode('/', $to);
    }

    /** @return list<string> */
    private static function segments(string $path): array
    {
        $real = realpath($path);

        return $real === false && dirname($path) !== $path
            ? [...self::segments(dirname($path)), basename($path)]
            : explode('/', rtrim(strtr($real ?: $path, '\\', '/'), '/'));
    }

    private function file(string $path, string $nameInDirectory): string
    {
        $absolute = $this->resolved ? $path : self::absolute($path);

        return is_dir($absolute) || preg_match('#[/\\\\]$#', $path)
            ? rtrim($absolute, '/\\').DIRECTORY_SEPARATOR.$nameInDirectory
            : $absolute;
    }
}
