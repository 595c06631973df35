<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Ziggy\Laravel\Exceptions\CannotWriteFile;
use Ziggy\Laravel\Generate\AtomicFiles;

/**
 * Some of an app's files as they are now, to go back to.
 *
 * @internal
 */
final class Backup
{
    /** @var array<string, string> */
    private array $contents = [];

    /** @var list<string> The files that do not exist yet, and their directories that do not. */
    private array $absent = [];

    /** @throws CannotWriteFile If a file could not be changed, or not be put back. */
    public function __construct(string ...$paths)
    {
        foreach ($paths as $path) {
            if (file_exists($path)) {
                $contents = is_file($path) ? @file_get_contents($path) : false;
                $this->contents[$path] = $contents !== false ? $contents : throw CannotWriteFile::because($path, 'it is not a readable file');
            }

            for ($directory = $path; ! file_exists($directory) && ! is_link($directory); $directory = dirname($directory)) {
                $this->absent[] = $directory;
            }

            $directory = is_file($path) ? dirname((string) realpath($path)) : $directory;

            if (! is_dir($directory) || ! is_writable($directory)) {
                throw CannotWriteFile::because($path, "{$directory} is not a writable directory");
            }
        }
    }

    public function restore(): void
    {
        clearstatcache();

        // In reverse order, a file comes before its directory.
        rsort($this->absent);

        foreach (array_filter($this->absent, file_exists(...)) as $path) {
            is_dir($path) ? @rmdir($path) : @unlink($path);
        }

        AtomicFiles::write($this->contents);
    }
}
