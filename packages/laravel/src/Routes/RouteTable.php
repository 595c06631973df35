<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Illuminate\Routing\Route;
use Illuminate\Routing\RouteCollection;
use Illuminate\Routing\RouteCollectionInterface;
use WeakMap;
use Ziggy\Laravel\Output\Encode;
use Ziggy\Laravel\Settings;
use Ziggy\Laravel\Warnings;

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
 *     scheme?: 'http'|'https',
 *     defaults?: array<string, scalar>,
 *     lists?: list<string>,
 *     aliases?: array<string, string>,
 *     position?: int,
 *     others?: array<int, array<string, mixed>>,
 * }
 */
final class RouteTable
{
    /** @var WeakMap<RouteCollectionInterface, array{version: array<mixed>, routes: array<Definition>}>|null */
    private static ?WeakMap $tables = null;

    private RouteKeys $keys;

    private Bindings $bindings;

    /** @param  list<string>|bool  $exportedMiddleware */
    private function __construct(private array|bool $exportedMiddleware)
    {
        $this->keys = new RouteKeys;
        $this->bindings = new Bindings($this->keys);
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

        foreach (MatchingOrder::namedRoutes($collection) as ['name' => $name, 'route' => $route, 'linked' => $linked]) {
            $definition = Warnings::attempt(fn () => $this->define($route), "the route '{$name}' is left out");

            if ($definition === null) {
                continue;
            }

            if ($route->isFallback) {
                $fallbacks[] = ['name' => $name, 'definition' => $definition, 'linked' => $linked];
            } else {
                $routes[] = ['name' => $name, 'definition' => $definition, 'linked' => $linked];
            }
        }

        // Folio serves its pages from a fallback route, so ordinary routes outrank them.
        $pages = FolioPages::installed()
            ? (new FolioPages($this->keys, $this->exported(...)))->inMatchingOrder(array_column([...$routes, ...$fallbacks], 'name'))
            : [];

        return Encode::asUtf8(Positions::table([...$routes, ...$pages, ...$fallbacks]));
    }

    /** @return Definition */
    private function define(Route $route): array
    {
        // Laravel copies each Route::pattern() onto every route.
        $wheres = array_intersect_key($route->wheres, array_flip($route->parameterNames()));

        return ['uri' => $route->uri(), 'methods' => $route->methods()] + array_filter([
            'wheres' => array_map(fn (mixed $where) => is_int($where) ? $where : (string) $where, $wheres),
            'domain' => $route->getDomain(),
            'parameters' => $route->parameterNames(),
            'bindings' => $this->bindings->of($route),
            'middleware' => $this->exported(fn () => (array) $route->middleware()),
            'scheme' => match (true) {
                $route->httpOnly() => 'http',
                $route->httpsOnly() => 'https',
                default => null,
            },
            'defaults' => $route->defaults ? Defaults::ofRoute($route) : null,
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
