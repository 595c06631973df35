<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Illuminate\Routing\Route;
use Illuminate\Routing\RouteCollection;
use Illuminate\Routing\RouteCollectionInterface;

/** @internal */
final class MatchingOrder
{
    /**
     * The route that Laravel's route() builds for each name, in the order that the router tries them.
     * Fallback routes are left in place.
     *
     * @return array<Route>
     */
    public static function namedRoutes(RouteCollectionInterface $collection): array
    {
        $named = $collection instanceof RouteCollection ? self::fromLive($collection) : self::fromCached($collection);

        // route:cache names the unnamed routes, after the name prefix of their group if there is one.
        return array_filter(
            $named,
            fn (string|int $name) => $name !== '' && ! str_contains((string) $name, 'generated::'),
            ARRAY_FILTER_USE_KEY,
        );
    }

    /** @return array<Route> */
    private static function fromLive(RouteCollection $collection): array
    {
        $byName = $collection->getRoutesByName();
        $getRoutes = $collection->get('GET');
        $ordered = [];

        foreach ($collection->getRoutes() as $route) {
            // A later GET route with the same domain and URI is tried in this one's place.
            $replacement = in_array('GET', $route->methods(), true)
                ? $getRoutes[$route->getDomain().$route->uri()] ?? $route
                : $route;

            foreach ([$replacement, $route] as $candidate) {
                $name = (string) $candidate->getName();

                if (($byName[$name] ?? null) === $candidate) {
                    $ordered[$name] = $candidate;
                }
            }
        }

        // A route that was replaced outright matches nothing, but may still be built by name.
        return $ordered + $byName;
    }

    /** @return array<Route> */
    private static function fromCached(RouteCollectionInterface $collection): array
    {
        $ordered = [];

        // Cached routes come first here, and outrank those added at run time in matching and by name.
        foreach ($collection->getRoutes() as $route) {
            $ordered[(string) $route->getName()] ??= $route;
        }

        return $ordered;
    }
}
