<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade;

use Ziggy\Laravel\Exceptions\RouteFunctionMissing;
use Ziggy\Laravel\Generate\Paths;
use Ziggy\Laravel\Settings;

/**
 * The classic script that defines the global route().
 *
 * @internal
 */
final class RouteFunction
{
    private const FILE = 'dist/route.iife.js';

    /** The script, safe to place inside a script element. */
    public static function inline(): string
    {
        // These sequences can only stand in a string, a pattern or a comment, where \x3C means the same.
        return (string) preg_replace('#<(?=/script|!--)#i', '\\\\x3C', (string) file_get_contents(self::path()));
    }

    public static function path(): string
    {
        if ($configured = Settings::path('route-function-path')) {
            $path = Paths::absolute($configured);

            return self::isReadable($path) ? $path : throw RouteFunctionMissing::atConfiguredPath($path);
        }

        $bundled = dirname(__DIR__, 2).'/'.self::FILE;
        $installed = base_path('node_modules/ziggy-js/'.self::FILE);

        return match (true) {
            self::isReadable($bundled) => $bundled,
            self::isReadable($installed) => $installed,
            default => throw RouteFunctionMissing::inNodeModules($installed, self::repositoryUrl()),
        };
    }

    private static function isReadable(string $path): bool
    {
        return is_file($path) && is_readable($path);
    }

    /** Where Composer cloned this package from, which is also where npm finds its other half. */
    private static function repositoryUrl(): string
    {
        $manifest = base_path('vendor/composer/installed.json');
        $installed = self::isReadable($manifest) ? json_decode((string) file_get_contents($manifest), true) : null;
        $packages = array_column((array) data_get($installed, 'packages'), 'source', 'name');
        $url = $packages['ziggy/laravel']['url'] ?? null;

        return match (true) {
            ! is_string($url) => '<repository-url>',
            // An error page must not show an access token.
            str_contains($url, '://') => (string) preg_replace('#^(https?://)[^/]*@#', '$1', $url),
            str_starts_with($url, '/') => "file://{$url}",
            default => "ssh://{$url}",
        };
    }
}
