<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

/**
 * Writes the matching order into a table, where the order of its keys cannot carry it: a second route
 * of one name goes under `others`, and JavaScript moves an integer key to the front.
 *
 * @internal
 *
 * @phpstan-import-type Definition from RouteTable
 */
final class Positions
{
    /**
     * @param  list<array{name: string|int, definition: Definition, linked: bool}>  $ordered  `linked` marks the route that links use.
     * @return array<Definition>
     */
    public static function table(array $ordered): array
    {
        $table = $others = [];

        foreach ($ordered as $position => ['name' => $name, 'definition' => $definition, 'linked' => $linked]) {
            if (! $linked) {
                $others[$name][] = [...$definition, 'position' => $position];
            } else {
                $table[$name] = ctype_digit((string) $name) ? [...$definition, 'position' => $position] : $definition;
            }
        }

        foreach (array_intersect_key($table, $others) as $name => $definition) {
            $table[$name] = [...$definition, 'others' => $others[$name]];
        }

        return $table;
    }

    /**
     * Closes the gaps that dropped names have left.
     *
     * @param  array<Definition>  $kept
     * @param  array<Definition>  $all  The table that they were taken from.
     * @return array<Definition>
     */
    public static function renumber(array $kept, array $all): array
    {
        $position = 0;

        foreach (self::places($all) as [$name, $other]) {
            if (! isset($kept[$name])) {
                continue;
            }

            if ($other === null) {
                if (isset($kept[$name]['position'])) {
                    $kept[$name]['position'] = $position;
                }

                $position++;
            } elseif (isset($kept[$name]['others'][$other])) {
                $kept[$name]['others'][$other]['position'] = $position++;
            }
        }

        return $kept;
    }

    /**
     * Each route's name, and its index in `others` if it is one of them. Empty if no route has a position.
     *
     * @param  array<Definition>  $table
     * @return array<array{string|int, int|null}>
     */
    private static function places(array $table): array
    {
        $places = [];

        foreach ($table as $name => $definition) {
            if (isset($definition['position'])) {
                $places[$definition['position']] = [$name, null];
            }

            foreach ($definition['others'] ?? [] as $index => $other) {
                $places[$other['position']] = [$name, $index];
            }
        }

        if ($places === []) {
            return [];
        }

        $free = 0;

        foreach ($table as $name => $definition) {
            if (! isset($definition['position'])) {
                while (isset($places[$free])) {
                    $free++;
                }

                $places[$free] = [$name, null];
            }
        }

        ksort($places);

        return $places;
    }
}
