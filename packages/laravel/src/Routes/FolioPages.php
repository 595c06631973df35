<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Illuminate\Support\Arr;
use Laravel\Folio\FolioManager;
use Laravel\Folio\FolioRoutes;
use Laravel\Folio\Pipeline\MatchedView;
use Laravel\Folio\Pipeline\PotentiallyBindablePathSegment;

/**
 * Describes Folio's named pages as routes.
 *
 * @internal
 *
 * @phpstan-import-type Definition from RouteTable
 *
 * @phpstan-type Page array{mountPath: string, path: string, baseUri: string, domain: string|null}
 */
final class FolioPages
{
    public function __construct(private Bindings $bindings) {}

    public static function installed(): bool
    {
        return app()->bound(FolioRoutes::class);
    }

    /**
     * @param  callable(callable(): array<mixed>): list<string>  $exportedMiddleware
     * @return array<Definition>
     */
    public function definitions(callable $exportedMiddleware): array
    {
        $pages = app(FolioRoutes::class)->routes();

        uasort($pages, fn (array $a, array $b) => strcmp($this->rank($a), $this->rank($b)));

        return array_map(
            fn (array $page) => $this->define($page, $exportedMiddleware(fn () => $this->middleware($page))),
            $pages,
        );
    }

    /**
     * @param  Page  $page
     * @param  list<string>  $middleware
     * @return Definition
     */
    private function define(array $page, array $middleware): array
    {
        preg_match_all('/\{(\w+)/', $page['domain'] ?? '', $inDomain);

        $parameters = $inDomain[1];
        $uri = $wheres = $bindings = [];

        foreach ($this->segments($page) as $segment) {
            if (! str_starts_with($segment, '[')) {
                $uri[] = $segment;

                continue;
            }

            $wildcard = new PotentiallyBindablePathSegment($segment);
            $parameters[] = $name = $wildcard->variable();
            $uri[] = '{'.$name.'}';

            if (str_starts_with($segment, '[...')) {
                $wheres[$name] = '.+';
            }

            if ($key = $wildcard->field() ?: ($wildcard->bindable() ? $this->bindings->keyName($wildcard->class()) : null)) {
                $bindings[$name] = $key;
            }
        }

        return ['uri' => $uri === [] ? '/' : implode('/', $uri), 'methods' => ['GET']] + array_filter([
            'wheres' => $wheres,
            'domain' => $page['domain'],
            'parameters' => $parameters,
            'bindings' => $bindings,
            'middleware' => $middleware,
        ]);
    }

    /**
     * @param  Page  $page
     * @return list<string>
     */
    private function segments(array $page): array
    {
        $view = strtr(substr($page['path'], strlen($page['mountPath'])), DIRECTORY_SEPARATOR, '/');
        $view = preg_replace('#(/index)?\.blade\.php$#', '', "/{$view}");

        return preg_split('#/#', "{$page['baseUri']}/{$view}", flags: PREG_SPLIT_NO_EMPTY) ?: [];
    }

    /**
     * Sorts a literal segment before `[id]`, and that before `[...ids]`.
     *
     * @param  Page  $page
     */
    private function rank(array $page): string
    {
        return implode(array_map(
            fn (string $segment) => (int) str_starts_with($segment, '[') + (int) str_starts_with($segment, '[...'),
            $this->segments($page),
        ));
    }

    /**
     * @param  Page  $page
     * @return array<mixed>
     */
    private function middleware(array $page): array
    {
        $resolve = fn (string $path) => realpath(base_path($path)) ?: realpath($path) ?: $path;

        $directory = $resolve($page['mountPath']);
        $view = new MatchedView($resolve($page['path']), [], $directory);
        $mount = Arr::first(app(FolioManager::class)->mountPaths(), fn ($mount) => $resolve($mount->path) === $directory);

        return array_unique(['web', ...$mount?->middleware->match($view) ?? [], ...$view->inlineMiddleware()], SORT_REGULAR);
    }
}
