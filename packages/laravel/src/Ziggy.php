<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

use BackedEnum;
use Illuminate\Contracts\Routing\UrlRoutable;
use Illuminate\Support\Collection;
use JsonSerializable;
use Stringable;
use Ziggy\Laravel\Routes\ConfiguredFilter;
use Ziggy\Laravel\Routes\NamePatterns;
use Ziggy\Laravel\Routes\RouteTable;

/**
 * The config that route() needs in JavaScript.
 *
 * It is not Arrayable on purpose: Inertia would prefer toArray(), whose empty maps encode as `[]`.
 *
 * @phpstan-import-type Definition from RouteTable
 */
class Ziggy implements JsonSerializable
{
    private const MAX_SAFE_INTEGER = 2 ** 53 - 1;

    /** @var Collection<array-key, Definition> */
    protected Collection $routes;

    private bool $configuredFilterApplied = false;

    /**
     * @param  list<string>|string|null  $group  One or more keys of `ziggy.groups`.
     * @param  string|null  $url  The base URL. By default, that of the current request.
     */
    public function __construct(
        protected array|string|null $group = null,
        protected ?string $url = null,
    ) {
        $this->url = rtrim($url ?? url('/'), '/');
        $this->routes = new Collection(RouteTable::of(app('router')->getRoutes()));
    }

    /** Forget the remembered route table, after changing a route that was already exported. */
    public static function clearRoutes(): void
    {
        RouteTable::forget();
    }

    /**
     * Keep the routes whose names match, or with `$include` false, drop them.
     *
     * @param  list<string>|string|null  $filters
     */
    public function filter(array|string|null $filters = [], bool $include = true): self
    {
        $patterns = new NamePatterns((array) $filters);
        $routes = $this->routes->all();

        $this->routes = new Collection($include ? $patterns->keep($routes) : $patterns->drop($routes));

        return $this;
    }

    /**
     * @return array{url: string, port: int|null, defaults: array<mixed>, routes: array<Definition>, encoding: string, absolute?: false}
     */
    public function toArray(): array
    {
        if (! $this->configuredFilterApplied) {
            $this->routes = new Collection((new ConfiguredFilter($this->group))->apply($this->routes->all()));
            $this->configuredFilterApplied = true;
        }

        return [
            'url' => (string) $this->url,
            'port' => parse_url((string) $this->url, PHP_URL_PORT) ?: null,
            'defaults' => $this->urlDefaults(),
            'routes' => $this->routes->all(),
            'encoding' => Settings::encoding(),
            ...Settings::absolute() ? [] : ['absolute' => false],
        ];
    }

    /** @return array<string, mixed> */
    public function jsonSerialize(): array
    {
        $config = $this->toArray();

        return [
            ...$config,
            'defaults' => (object) $config['defaults'],
            'routes' => $config['routes'] ?: (object) [],
        ];
    }

    /** JSON that is safe inside a script element, whatever the options. */
    public function toJson(int $options = 0): string
    {
        return Output\Encode::forHtml($this, $options);
    }

    /**
     * Each default as the value it has in a URL, so that a model's other attributes stay on the server.
     *
     * @return array<mixed>
     */
    private function urlDefaults(): array
    {
        $defaults = app('url')->getDefaultParameters();

        foreach ($defaults as $key => $value) {
            $field = explode(':', (string) $key, 2)[1] ?? null;

            $value = match (true) {
                $value instanceof UrlRoutable => $field ? $value->{$field} : $value->getRouteKey(),
                $value instanceof BackedEnum => $value->value,
                $value instanceof Stringable => (string) $value,
                default => $value,
            };

            // JavaScript would round a larger number, such as a snowflake id.
            $defaults[$key] = is_int($value) && abs($value) > self::MAX_SAFE_INTEGER ? (string) $value : $value;
        }

        return $defaults;
    }
}
