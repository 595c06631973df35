<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Illuminate\Routing\Route;
use Illuminate\Routing\RouteCollection;
use Illuminate\Routing\RouteCollectionInterface;
use WeakMap;
use Ziggy\Laravel\Settings;

/**
 * Every named route as plain data. It holds nothing of a request, so a long-lived worker builds it once.
 *
 * @internal
 *
 * @phpstan-type Definition array{
 *     uri: string,
 *     methods: array<string>,
 *     wheres?: array<mixed>,
 *     domain?: string,
 *     parameters?: array<string>,
 *     bindings?: array<string, string>,
 *     middleware?: list<string>,
 * }
 */
final class RouteTable
{
    /** @var WeakMap<RouteCollectionInterface, array{version: array<mixed>, routes: array<Definition>}>|null */
    private static ?WeakMap $tables = null;

    private Bindings $bindings;

    /** @param  list<string>|bool  $exportedMiddleware */
    private function __construct(private array|bool $exportedMiddleware)
    {
        $this->bindings = new Bindings;
    }

    /** @return array<Definition> */
    public static function of(RouteCollectionInterface $collection): array
    {
        $middleware = Settings::middleware();

        // Counting cached routes would instantiate them all.
        $size = $collection instanceof RouteCollection ? [count($collection), count($collection->getRoutesByName())] : null;
        $version = [$middleware, $size];

        self::$tables ??= new WeakMap;
        $table = self::$tables[$collection] ?? null;

        if ($table === null || $table['version'] !== $version) {
            $table = ['version' => $version, 'routes' => (new self($middleware))->build($collection)];
            self::$tables[$collection] = $table;
        }

        return $table['routes'];
    }

    public static function forget(): void
    {
        self::$tables = null;
    }

    /** @return array<Definition> */
    private function build(RouteCollectionInterface $collection): array
    {
        $routes = $fallbacks = [];

        foreach (MatchingOrder::namedRoutes($collection) as $name => $route) {
            if ($route->isFallback) {
                $fallbacks[$name] = $this->define($route);
            } else {
                $routes[$name] = $this->define($route);
            }
        }

        // Folio serves its pages from a fallback route, so ordinary routes outrank them.
        $pages = FolioPages::installed() ? (new FolioPages($this->bindings))->definitions($this->exported(...)) : [];

        return $routes + array_diff_key($pages, $fallbacks) + $fallbacks;
    }

    /** @return Definition */
    private function define(Route $route): array
    {
        return ['uri' => $route->uri(), 'methods' => $route->methods()] + array_filter([
            'wheres' => $route->wheres,
            'domain' => $route->getDomain(),
            'parameters' => $route->parameterNames(),
            'bindings' => $this->bindings->of($route),
            'middleware' => $this->exported(fn () => (array) $route->middleware()),
        ]);
    }

    /**
     * @param  callable(): array<mixed>  $middleware  Called only if middleware is exported.
     * @return list<string>
     */
    private function exported(callable $middleware): array
    {
        if ($this->exportedMiddleware === false) {
            return [];
        }

        $names = array_filter($middleware(), is_string(...));

        return array_values($this->exportedMiddleware === true ? $names : array_intersect($names, $this->exportedMiddleware));
    }
}
