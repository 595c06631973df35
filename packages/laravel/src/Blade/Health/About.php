<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade\Health;

use Composer\InstalledVersions;
use Illuminate\Support\Str;
use Ziggy\Laravel\Blade\RouteFunction;
use Ziggy\Laravel\Exceptions\RouteFunctionMissing;
use Ziggy\Laravel\Settings;

/**
 * This package's section of `php artisan about`.
 *
 * @internal
 */
final class About
{
    private const PACKAGE = 'ziggy/laravel';

    /** @return array<string, string> */
    public static function rows(): array
    {
        return [
            'Version' => self::version(),
            'Delivery' => Settings::external() ? 'external' : 'inline',
            'Script' => self::script(),
        ];
    }

    private static function version(): string
    {
        if (! InstalledVersions::isInstalled(self::PACKAGE)) {
            return 'unknown';
        }

        $version = (string) InstalledVersions::getPrettyVersion(self::PACKAGE);
        $commit = substr((string) InstalledVersions::getReference(self::PACKAGE), 0, 7);

        return str_starts_with($version, 'dev-') && $commit !== '' ? "{$version} ({$commit})" : $version;
    }

    private static function script(): string
    {
        try {
            return config('ziggy.skip-route-function')
                ? 'skipped (skip-route-function)'
                : Str::after(RouteFunction::path(), base_path().DIRECTORY_SEPARATOR);
        } catch (RouteFunctionMissing) {
            return Settings::path('route-function-path') === null
                ? 'missing: run php artisan ziggy:install'
                : 'missing: check route-function-path';
        }
    }
}
