<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Generator;
use Illuminate\Support\Str;

/**
 * Finds and reads the files that an app's developers write.
 *
 * @internal
 */
final class AppFiles
{
    private const NOT_WRITTEN_BY_HAND = ['storage', 'public', 'bootstrap/cache', 'bootstrap/ssr', 'vendor'];

    private const SKIPPED_NAMES = '/^(node_modules|\.(?!github$|ci$|docker$|storybook$).*)$/';

    /** Larger files are data or build output. */
    private const LARGEST = 8 * 1024 * 1024;

    /** @return Generator<string> Their paths, in order. Links to directories are not followed. */
    public static function all(?string $directory = null): Generator
    {
        $directory ??= base_path();

        foreach (array_diff(@scandir($directory) ?: [], ['.', '..']) as $name) {
            $path = "{$directory}/{$name}";

            if (is_file($path)) {
                yield from filesize($path) <= self::LARGEST ? [$path] : [];
            } elseif (! self::isSkipped($path)) {
                yield from self::all($path);
            }
        }
    }

    public static function relative(string $path): string
    {
        $root = strtr(base_path(), '\\', '/').'/';
        $path = strtr($path, '\\', '/');

        return str_starts_with($path, $root) ? Str::after($path, $root) : $path;
    }

    /** As `file:line`. */
    public static function place(string $path, string $text, int $offset): string
    {
        return self::relative($path).':'.(preg_match_all('/\r\n?|\n/', substr($text, 0, $offset)) + 1);
    }

    /** @return array<mixed>|null Null if the file is missing or malformed. */
    public static function json(string $path): ?array
    {
        $text = is_file($path) ? (string) @file_get_contents($path) : '';
        $value = json_decode((string) preg_replace('/^\xEF\xBB\xBF/', '', $text), true);

        return is_array($value) ? $value : null;
    }

    private static function isSkipped(string $directory): bool
    {
        return is_link($directory)
            || preg_match(self::SKIPPED_NAMES, basename($directory))
            || in_array(self::relative($directory), self::NOT_WRITTEN_BY_HAND, true)
            // A vendor directory under another name, or of a nested project.
            || is_file("{$directory}/composer/installed.json");
    }
}
