<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade\External;

use Illuminate\Http\Request;
use Illuminate\Routing\RouteCollection;
use Illuminate\Support\Arr;

/**
 * Notices a request that changes the routes or their filters, as middleware may for one user or tenant.
 * An address is answered before any middleware, so it would give that page another table, and perhaps a larger one.
 *
 * @internal
 */
final class TableSources
{
    private const ATTRIBUTE = 'ziggy.table-sources';

    /** The settings that no address depends on. */
    private const PAGE_SETTINGS = ['external', 'skip-route-function', 'encoding', 'absolute', 'output'];

    public static function noteAtStartOf(Request $request): void
    {
        $request->attributes->set(self::ATTRIBUTE, self::now());
    }

    public static function changedDuring(Request $request): bool
    {
        $atStart = $request->attributes->get(self::ATTRIBUTE);

        return $atStart !== null && $atStart !== self::now();
    }

    /** @return array<mixed> */
    private static function now(): array
    {
        $routes = app('router')->getRoutes();

        return [
            Arr::except((array) config('ziggy'), self::PAGE_SETTINGS),
            spl_object_id($routes),
            // Counting cached routes would instantiate them all.
            $routes instanceof RouteCollection ? count($routes->getRoutesByName()) : null,
        ];
    }
}
