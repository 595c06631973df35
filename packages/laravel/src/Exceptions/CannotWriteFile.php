<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Exceptions;

use RuntimeException;

final class CannotWriteFile extends RuntimeException
{
    public static function because(string $path, string $reason): self
    {
        return new self("Ziggy: cannot write {$path} ({$reason}). Check the path and its permissions.");
    }
}
