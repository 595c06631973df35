<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Exceptions;

use RuntimeException;

final class AppKeyMissing extends RuntimeException
{
    public static function forExternalMode(): self
    {
        return new self('Ziggy: external mode signs its addresses with APP_KEY, which is not set. Run `php artisan key:generate`.');
    }
}
