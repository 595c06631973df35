<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade\External;

use Ziggy\Laravel\Blade\LaterTable;
use Ziggy\Laravel\Blade\PageScript;
use Ziggy\Laravel\Output\Encode;
use Ziggy\Laravel\Output\TableHash;
use Ziggy\Laravel\Routes\Names;
use Ziggy\Laravel\Routes\RouteTable;
use Ziggy\Laravel\Settings;
use Ziggy\Laravel\Ziggy;

/**
 * A route table as a script of its own.
 *
 * @internal
 *
 * @phpstan-import-type Definition from RouteTable
 */
final class Table
{
    /** Of all that the script holds, so an update of this package changes it too. */
    public readonly string $hash;

    /** @param  array<Definition>  $routes */
    public function __construct(private array $routes)
    {
        $this->hash = TableHash::ofText(TableHash::of($routes).PageScript::external('', ''));
    }

    /**
     * Today's table for the groups of an address.
     *
     * @param  non-empty-list<list<string>>  $blocks
     */
    public static function at(string $hash, array $blocks): self
    {
        $groups = array_pop($blocks);
        $earlier = array_reduce($blocks, fn (array $routes, array $block) => $routes + self::routesOf($block), []);
        $table = new self(LaterTable::of(self::routesOf($groups), $earlier));

        // Where every group is gone, `only` and `except` would apply, and give the old page more than it had.
        return $table->hash !== $hash && self::areGone($groups) ? new self([]) : $table;
    }

    /** @param  string  $key  The hash by which the page knows it. */
    public function script(string $key): string
    {
        return PageScript::external($key, Encode::forFile(['port' => null, 'routes' => (object) $this->routes]));
    }

    /** @param  list<string>  $groups */
    private static function areGone(array $groups): bool
    {
        $names = array_merge($groups, ...array_map(Names::splitAtCommas(...), $groups));

        return $names !== [] && array_filter($names, fn (string $name) => Settings::group($name) !== null) === [];
    }

    /**
     * @param  list<string>  $groups
     * @return array<Definition>
     */
    private static function routesOf(array $groups): array
    {
        return (new Ziggy($groups ?: null))->toArray()['routes'];
    }
}
