<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade;

use Illuminate\Support\Facades\Log;
use Ziggy\Laravel\Exceptions\RouteFunctionMissing;
use Ziggy\Laravel\Generate\Paths;
use Ziggy\Laravel\Output\Encode;
use Ziggy\Laravel\Settings;

/**
 * The classic script that defines the global route().
 *
 * @internal
 */
final class RouteFunction
{
    /** Where `ziggy:install` puts a copy, from the app's root. */
    public const APP_COPY = 'resources/ziggy/route.iife.js';

    private const FILE = 'dist/route.iife.js';

    private const INSTALLED = 'node_modules/ziggy-js/'.self::FILE;

    private const METHODS = ['current', 'has', 'resolve', 'request', 'form', 'link', 'withQuery', 'configure'];

    /** The script, safe to place inside a script element. */
    public static function inline(): string
    {
        // These sequences can only stand in a string, a pattern or a comment, where \x3C means the same.
        return (string) preg_replace('#<(?=/script|!--)#i', '\\\\x3C', Encode::asReplacement(self::source()));
    }

    /** The script or, where its absence must not take the page down, one whose route() says what is wrong. */
    public static function source(): string
    {
        try {
            return (string) file_get_contents(self::path());
        } catch (RouteFunctionMissing $missing) {
            if (config('app.debug') && ! app()->runningUnitTests()) {
                throw $missing;
            }

            Log::error($missing->getMessage());

            return self::throwing($missing->publicMessage);
        }
    }

    /** @throws RouteFunctionMissing */
    public static function path(): string
    {
        if ($configured = Settings::path('route-function-path')) {
            $path = Paths::absolute($configured);

            return self::readable($path) ?? throw RouteFunctionMissing::atConfiguredPath($path);
        }

        return self::bundled()
            ?? self::installed()
            ?? self::readable(base_path(self::APP_COPY))
            ?? throw RouteFunctionMissing::inNodeModules(self::INSTALLED);
    }

    /** The Composer package's own script, which a release has. */
    public static function bundled(): ?string
    {
        return self::readable(dirname(__DIR__, 2).'/'.self::FILE);
    }

    /** The npm package's script. */
    public static function installed(): ?string
    {
        return self::readable(base_path(self::INSTALLED));
    }

    /** An empty file, as a failed copy leaves, counts as missing. */
    private static function readable(string $path): ?string
    {
        return is_file($path) && is_readable($path) && filesize($path) > 0 ? $path : null;
    }

    private static function throwing(string $message): string
    {
        return sprintf(
            '{const fail=()=>{throw Error(%s)};for(const name of %s)fail[name]=fail;globalThis.route=fail}',
            Encode::forHtml($message),
            Encode::forHtml(self::METHODS),
        );
    }
}
