<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Exceptions;

use RuntimeException;

final class RouteFunctionMissing extends RuntimeException
{
    /** @param  string  $publicMessage  The same words for a visitor's browser, with no path of the server. */
    private function __construct(string $message, public readonly string $publicMessage)
    {
        parent::__construct($message);
    }

    public static function atConfiguredPath(string $path): self
    {
        $message = 'Ziggy: @routes cannot read %s. Set `route-function-path` in config/ziggy.php to the '
            .'dist/route.iife.js of the ziggy-js package, or to null to look in the usual places.';

        return new self(sprintf($message, $path), sprintf($message, basename($path)));
    }

    /** @param  string  $path  From the app's root. */
    public static function inNodeModules(string $path): self
    {
        $message = 'Ziggy: @routes needs %s to define route(). Run `php artisan ziggy:install` and commit its changes '
            .'(the ziggy-js on the npm registry is a different package, without this file). If the file is '
            .'elsewhere, set `route-function-path` in config/ziggy.php; if your JavaScript imports route(), '
            .'set `skip-route-function` to true.';

        return new self(sprintf($message, base_path($path)), sprintf($message, $path));
    }
}
