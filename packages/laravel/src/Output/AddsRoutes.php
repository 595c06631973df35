<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Output;

use Ziggy\Laravel\Blade\LaterTable;
use Ziggy\Laravel\Routes\RouteTable;

/**
 * For the formatters that add to the routes of an earlier `@routes`.
 *
 * @internal
 *
 * @phpstan-import-type Definition from RouteTable
 */
trait AddsRoutes
{
    /** @var array<Definition> */
    private array $earlierRoutes = [];

    /**
     * Not an argument of the constructor, which subclasses define for themselves.
     *
     * @internal
     *
     * @param  array<Definition>  $routes
     */
    public function setEarlierRoutes(array $routes): void
    {
        $this->earlierRoutes = $routes;
    }

    private function addedRoutes(): object
    {
        return (object) LaterTable::of((array) $this->ziggy->jsonSerialize()['routes'], $this->earlierRoutes);
    }
}
