<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Illuminate\Routing\Route;
use Illuminate\Routing\RouteCollection;
use Illuminate\Routing\RouteCollectionInterface;

/**
 * @internal
 *
 * @phpstan-type NamedRoute array{name: string|int, route: Route, linked: bool}
 */
final class MatchingOrder
{
    /**
     * The named routes in the order that the router tries them. Of those that share a name, `linked`
     * marks the one that Laravel's route() builds. Fallback routes are left in place.
     *
     * @return array<NamedRoute>
     */
    public static function namedRoutes(RouteCollectionInterface $collection): array
    {
        return array_filter(
            $collection instanceof RouteCollection ? self::fromLive($collection) : self::fromCached($collection),
            fn (array $named) => ! self::isUnnamed((string) $named['name'], $named['linked']),
        );
    }

    /** The unnamed routes of a group all bear its prefix, such as `admin.`, until route:cache names them. */
    private static function isUnnamed(string $name, bool $linked): bool
    {
        return $name === '' || str_contains($name, 'generated::') || (! $linked && str_ends_with($name, '.'));
    }

    /** @return array<NamedRoute> */
    private static function fromLive(RouteCollection $collection): array
    {
        $byName = $collection->getRoutesByName();
        $getRoutes = $collection->get('GET');
        $ordered = $placed = [];

        foreach ($collection->getRoutes() as $route) {
            // A later GET route with the same domain and URI is tried in this one's place.
            $replacement = in_array('GET', $route->methods(), true)
                ? $getRoutes[$route->getDomain().$route->uri()] ?? $route
                : $route;

            foreach ([$replacement, $route] as $candidate) {
                $name = (string) $candidate->getName();

                if (isset($byName[$name])) {
                    $linked = $byName[$name] === $candidate;
                    $ordered[spl_object_id($candidate)] ??= ['name' => $name, 'route' => $candidate, 'linked' => $linked];

                    if ($linked) {
                        $placed[$name] = true;
                    }
                }
            }
        }

        // A route that was replaced outright matches nothing, but may still be built by name.
        foreach (array_diff_key($byName, $placed) as $name => $route) {
            $ordered[] = ['name' => $name, 'route' => $route, 'linked' => true];
        }

        return $ordered;
    }

    /** @return array<NamedRoute> */
    private static function fromCached(RouteCollectionInterface $collection): array
    {
        $ordered = $first = [];

        // Cached routes come first here, and outrank those added at run time in matching and by name.
        foreach ($collection->getRoutes() as $route) {
            $name = (string) $route->getName();
            $first[$name] ??= $route;

            // A package may register again what is in the cache already.
            $ordered[implode(' ', [$name, $route->getDomain(), $route->uri(), ...$route->methods()])]
                ??= ['name' => $name, 'route' => $route, 'linked' => $first[$name] === $route];
        }

        return $ordered;
    }
}
