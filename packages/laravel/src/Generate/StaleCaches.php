<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Generate;

use Illuminate\Routing\CompiledRouteCollection;
use Ziggy\Laravel\Warnings;

/**
 * Says why an edit did not reach the generated files.
 *
 * @internal
 */
final class StaleCaches
{
    public static function warn(): void
    {
        if (app('router')->getRoutes() instanceof CompiledRouteCollection || app()->routesAreCached()) {
            Warnings::add('the routes are cached, so changes to the route files are not seen. Run `php artisan route:clear` to see them.');
        }

        $config = config_path('ziggy.php');
        $cache = app()->getCachedConfigPath();

        if (is_file($cache) && is_file($config) && filemtime($config) > filemtime($cache)) {
            Warnings::add('the config is cached, and config/ziggy.php has changed since. Run `php artisan config:clear` to apply it.');
        }
    }
}
