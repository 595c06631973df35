<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade;

use Ziggy\Laravel\Routes\Positions;
use Ziggy\Laravel\Routes\RouteTable;

/**
 * Prepares the routes of a later `@routes`, which the browser merges with a plain Object.assign().
 *
 * @internal
 *
 * @phpstan-import-type Definition from RouteTable
 */
final class LaterTable
{
    /**
     * @param  array<Definition>  $routes
     * @param  array<Definition>  $earlier
     * @return array<Definition> The routes, with each `position` counted from the start of the merged table.
     */
    public static function of(array $routes, array $earlier): array
    {
        if ($earlier === [] || ! self::hasPositions($routes)) {
            return $routes;
        }

        $offset = count($earlier) + array_sum(array_map(count(...), array_column($earlier, 'others')));

        return array_map(fn (array $route) => self::shifted($route, $offset), Positions::renumber(array_diff_key($routes, $earlier), $routes));
    }

    /** @param  array<Definition>  $routes */
    public static function hasPositions(array $routes): bool
    {
        return array_column($routes, 'position') || array_column($routes, 'others');
    }

    /**
     * @param  Definition  $route
     * @return Definition
     */
    private static function shifted(array $route, int $offset): array
    {
        if (isset($route['position'])) {
            $route['position'] += $offset;
        }

        foreach ($route['others'] ?? [] as $index => $other) {
            $route['others'][$index]['position'] = $other['position'] + $offset;
        }

        return $route;
    }
}
