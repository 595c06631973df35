<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Exceptions;

use InvalidArgumentException;

final class InvalidConfig extends InvalidArgumentException
{
    public static function value(string $key, string $expected, mixed $found): self
    {
        $description = is_scalar($found) ? var_export($found, true) : get_debug_type($found);

        return new self("Ziggy: `{$key}` in config/ziggy.php must be {$expected}, but it holds {$description}.");
    }
}
