<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade\External;

use Illuminate\Support\Arr;
use Ziggy\Laravel\Blade\LaterTable;
use Ziggy\Laravel\Blade\Page;
use Ziggy\Laravel\Blade\RouteFunction;
use Ziggy\Laravel\Output\TableHash;
use Ziggy\Laravel\Ziggy;

/**
 * Prints one `@routes(external: true)`. None of it is an inline script.
 *
 * @internal
 */
final class Tags
{
    /** @var array<string, mixed> */
    private array $config;

    /** @param  string  $nonce  The whole attribute, escaped and with its leading space, or nothing. */
    public function __construct(private Page $page, Ziggy $ziggy, private string $nonce)
    {
        $this->config = $ziggy->jsonSerialize();
    }

    /** Whether an address would give this very table, and the browser could add it to the page's. */
    public function canBeServed(): bool
    {
        return $this->page->isFullyMarked() && ! TableSources::changedDuring(request());
    }

    /** @param  list<string>  $groups */
    public function print(array $groups): string
    {
        $routes = (array) $this->config['routes'];
        $earlier = $this->page->groups('script');
        $table = new Table(LaterTable::of($routes, $this->page->routes('script')));
        $address = new Address($table->hash, [...LaterTable::hasPositions($routes) ? $earlier : [], $groups]);

        $scripts = $this->script($address).($earlier === [] ? $this->routeFunction() : '');
        $this->page->record('script', $groups, $routes);

        return $this->page->marker($earlier === [] ? [$table->hash, $this->configOfPage()] : [$table->hash]).$scripts;
    }

    public function routeFunction(): string
    {
        return config('ziggy.skip-route-function') ? '' : $this->script(new Address(TableHash::ofText(RouteFunction::source())));
    }

    /** @return array<string, mixed> All but the routes, and a null port, which the table's script holds. */
    private function configOfPage(): array
    {
        return Arr::whereNotNull(Arr::except($this->config, 'routes'));
    }

    /** With no host, the address is of the page's own origin: a tenant's, or a proxy's. */
    private function script(Address $address): string
    {
        $folder = trim((string) parse_url($this->config['url'], PHP_URL_PATH), '/\\');

        return sprintf('<script src="%s"%s></script>', e(($folder === '' ? '' : "/{$folder}").$address->path()), $this->nonce);
    }
}
