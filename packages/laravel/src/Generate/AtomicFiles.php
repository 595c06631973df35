<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Generate;

use Ziggy\Laravel\Exceptions\CannotWriteFile;

/** @internal */
final class AtomicFiles
{
    /**
     * Replace the files whose contents differ. All are written in full before any is moved into
     * place, so a watcher never reads half a file and a failed write leaves the old ones.
     *
     * @param  array<string, string>  $files  Contents by path.
     * @return list<string> The paths that changed.
     */
    public static function write(array $files): array
    {
        $drafts = [];

        try {
            foreach ($files as $path => $contents) {
                if (! is_file($path) || @file_get_contents($path) !== $contents) {
                    $drafts[$path] = self::target($path).'.'.bin2hex(random_bytes(4)).'.tmp';
                    self::draft($path, $drafts[$path], $contents);
                }
            }

            foreach ($drafts as $path => $draft) {
                self::attempt($path, fn () => rename($draft, self::target($path)));
            }
        } finally {
            array_map(unlink(...), array_filter($drafts, is_file(...)));
        }

        return array_keys($drafts);
    }

    private static function draft(string $path, string $draft, string $contents): void
    {
        if (file_exists($path) && ! is_file($path)) {
            throw CannotWriteFile::because($path, 'it is not a regular file');
        }

        $directory = dirname($draft);

        // The second look is for another process that made the directory meanwhile.
        self::attempt($path, fn () => is_dir($directory) || mkdir($directory, recursive: true) || is_dir($directory));
        self::attempt($path, fn () => file_put_contents($draft, $contents) === strlen($contents));

        if (is_file($path)) {
            @chmod($draft, fileperms($path) & 0777);
        }
    }

    /** Renaming over a symbolic link would replace the link and not its file. */
    private static function target(string $path): string
    {
        return realpath($path) ?: $path;
    }

    /** @param  callable(): bool  $operation */
    private static function attempt(string $path, callable $operation): void
    {
        $reason = 'unknown error';

        set_error_handler(function (int $level, string $message) use (&$reason): bool {
            $reason = $message;

            return true;
        });

        try {
            $succeeded = $operation();
        } finally {
            restore_error_handler();
        }

        if (! $succeeded) {
            throw CannotWriteFile::because($path, $reason);
        }
    }
}
