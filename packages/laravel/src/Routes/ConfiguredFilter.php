<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Ziggy\Laravel\Settings;
use Ziggy\Laravel\Warnings;

/**
 * Applies `groups`, `only` and `except` from config/ziggy.php.
 *
 * @internal
 */
final class ConfiguredFilter
{
    /** The keys of Ziggy 0.x, and what they are called now. */
    private const FORMER_KEYS = ['whitelist' => 'only', 'blacklist' => 'except'];

    /**
     * @template T
     *
     * @param  array<T>  $routes
     * @param  list<string>  $groups
     * @return array<T>
     */
    public static function apply(array $routes, array $groups): array
    {
        foreach (Settings::misspeltFilters() as $found => $meant) {
            Warnings::add("`{$found}` in config/ziggy.php is not a setting, so it filters nothing. Did you mean `{$meant}`?");
        }

        $patterns = self::patternsOf($groups);

        if ($patterns === null) {
            return self::applyFormerKeys(self::applyOnlyOrExcept($routes));
        }

        return $patterns === [] ? [] : (new NamePatterns($patterns))->keep($routes);
    }

    /**
     * @param  list<string>  $groups
     * @return list<string>|null Null if none of the groups exists.
     */
    private static function patternsOf(array $groups): ?array
    {
        $known = $unknown = [];

        foreach ($groups as $text) {
            foreach (Settings::group($text) === null ? (Names::splitAtCommas($text) ?: [$text]) : [$text] as $name) {
                $patterns = Settings::group($name);

                if ($patterns === null) {
                    $unknown[] = $name;
                } else {
                    $known[] = $patterns;
                }
            }
        }

        $outcome = $known === [] ? '`only` and `except` apply instead' : 'it adds no routes';

        foreach ($unknown as $name) {
            Warnings::add("there is no group '{$name}' under `groups` in config/ziggy.php, so {$outcome}.");
        }

        return $known === [] ? null : array_merge(...$known);
    }

    /**
     * @template T
     *
     * @param  array<T>  $routes
     * @return array<T>
     */
    private static function applyOnlyOrExcept(array $routes): array
    {
        $only = Settings::patterns('only');
        $except = Settings::patterns('except');

        if ($only && $except) {
            Warnings::add("config/ziggy.php sets both `only` and `except`, so every route is exported. Keep one, and write exceptions as '!name'.");

            return $routes;
        }

        return $only ? (new NamePatterns($only))->keep($routes) : (new NamePatterns($except))->drop($routes);
    }

    /**
     * @template T
     *
     * @param  array<T>  $routes
     * @return array<T>
     */
    private static function applyFormerKeys(array $routes): array
    {
        foreach (self::FORMER_KEYS as $former => $current) {
            if ($list = Settings::patterns($former)) {
                Warnings::add("`{$former}` in config/ziggy.php is from Ziggy 0.x. It is applied, but rename it to `{$current}`.");

                $patterns = new NamePatterns($list);
                $routes = $current === 'only' ? $patterns->keep($routes) : $patterns->drop($routes);
            }
        }

        return $routes;
    }
}
