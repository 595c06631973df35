<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

use BackedEnum;
use Illuminate\Support\Collection;
use JsonSerializable;
use Ziggy\Laravel\Inertia\SharesWithInertia;
use Ziggy\Laravel\Routes\BaseUrl;
use Ziggy\Laravel\Routes\ConfiguredFilter;
use Ziggy\Laravel\Routes\Defaults;
use Ziggy\Laravel\Routes\NamePatterns;
use Ziggy\Laravel\Routes\Names;
use Ziggy\Laravel\Routes\Positions;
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
    use SharesWithInertia;

    /** @var mixed Subclasses written for Ziggy assign to it. The table is remembered elsewhere. */
    protected static $cache;

    /** @var Collection<array-key, Definition> */
    protected Collection $routes;

    /** @var array<mixed>|string|null */
    protected array|string|null $group = null;

    /** @var array<Definition> */
    private array $unfiltered = [];

    private bool $configuredFilterApplied = false;

    private bool $relative = false;

    /**
     * @param  iterable<mixed>|BackedEnum|string|null  $group  One or more keys of `ziggy.groups`.
     * @param  string|null  $url  The base URL. By default, that of the current request.
     */
    public function __construct(iterable|BackedEnum|string|null $group = null, protected ?string $url = null)
    {
        $this->group = is_object($group) ? Names::fromArgument($group, 'a group') : $group;
        $this->url = rtrim($url ?? BaseUrl::current(), '/');

        // A redirect or a partial reload may never need the table, but a subclass may read $routes at once.
        if (static::class !== self::class) {
            $this->currentRoutes();
        }
    }

    /**
     * Forget the remembered route table, after changing a route that was already exported.
     *
     * @return void Not declared, as subclasses written for Ziggy do not declare it.
     */
    public static function clearRoutes()
    {
        RouteTable::forget();
    }

    /**
     * Keep the routes whose names match, or with `$include` false, drop them.
     *
     * @param  array<mixed>|string|null  $filters
     */
    public function filter(array|string|null $filters = [], bool $include = true): self
    {
        $patterns = new NamePatterns(Names::fromArgument($filters, 'a filter'));
        $routes = $this->currentRoutes();

        $this->routes = new Collection($include ? $patterns->keep($routes) : $patterns->drop($routes));

        return $this;
    }

    /** Make route() return relative URLs by default, whatever `absolute` is in the config. */
    public function withRelativeUrls(): static
    {
        $this->relative = true;

        return $this;
    }

    /**
     * @return array{
     *     url: string,
     *     port: int|null,
     *     defaults: array<mixed>,
     *     routes: array<Definition>,
     *     encoding: string,
     *     encodedDefaults?: array<string>,
     *     absolute?: false,
     * }
     */
    public function toArray(): array
    {
        if (! $this->configuredFilterApplied) {
            $groups = $this->group === '' ? [] : Names::fromArgument($this->group, 'a group');

            $this->routes = new Collection(ConfiguredFilter::apply($this->currentRoutes(), $groups));
            $this->configuredFilterApplied = true;
        }

        $routes = Positions::renumber($this->currentRoutes(), $this->unfiltered);
        ['defaults' => $defaults, 'encodedDefaults' => $encoded] = Defaults::ofUrls($routes);

        return [
            'url' => (string) $this->url,
            'port' => BaseUrl::portOfDomains((string) $this->url),
            'defaults' => $defaults,
            'routes' => $routes,
            'encoding' => Settings::encoding(),
            ...$encoded === [] ? [] : ['encodedDefaults' => $encoded],
            ...Settings::absolute() && ! $this->relative ? [] : ['absolute' => false],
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

    /** @return array<Definition> */
    private function currentRoutes(): array
    {
        if (! isset($this->routes)) {
            $this->unfiltered = RouteTable::of(app('router')->getRoutes());
            $this->routes = new Collection($this->unfiltered);
        }

        return $this->routes->all();
    }
}
