<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Exceptions;

use RuntimeException;

final class RouteFunctionMissing extends RuntimeException
{
    public static function atConfiguredPath(string $path): self
    {
        return new self(
            "Ziggy: @routes cannot read {$path}. Set `route-function-path` in config/ziggy.php to the "
            .'dist/route.iife.js of the ziggy-js package, or to null to look in node_modules.'
        );
    }

    public static function inNodeModules(string $path, string $repository): self
    {
        return new self(
            "Ziggy: @routes needs {$path} to define route(). Run `npm install git+{$repository}` in ".base_path()
            .' (the ziggy-js on the npm registry is a different package, without this file). If the file is '
            .'elsewhere, set `route-function-path` in config/ziggy.php; if your JavaScript imports route(), '
            .'set `skip-route-function` to true.'
        );
    }
}
