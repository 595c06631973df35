<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade;

use Ziggy\Laravel\Output\TableHash;

/**
 * The JavaScript that hands a block of routes to page-config.js.
 *
 * @internal
 */
final class PageScript
{
    private static ?string $runtime = null;

    public static function first(string $config): string
    {
        return sprintf(
            '%s{const Ziggy=%s;ZiggyPage.add("%s",Ziggy,"first")}',
            self::runtime(),
            $config,
            TableHash::ofText($config),
        );
    }

    /** A custom formatter may have printed the first block, with a `Ziggy` of its own. */
    public static function later(string $routes): string
    {
        return sprintf(
            '{const routes=%s;globalThis.ZiggyPage?ZiggyPage.add("%s",{routes},"later"):Object.assign(Ziggy.routes,routes)}',
            $routes,
            TableHash::ofText($routes),
        );
    }

    /** The JSON has the second line to itself, where waitFor() in page-config.js reads it. */
    public static function external(string $key, string $block): string
    {
        return sprintf("%sZiggyPage.add(\"%s\",\n%s\n);\n", self::runtime(), $key, $block);
    }

    /** The key of the inline block in this HTML, if it has one. JSON escapes its quotes, so no text can pose as one. */
    public static function keyIn(string $html): ?string
    {
        return preg_match('/ZiggyPage\.add\("(\w+)",/', $html, $match) ? $match[1] : null;
    }

    /** page-config.js, on one line. */
    public static function runtime(): string
    {
        return self::$runtime ??= (string) preg_replace(
            ['#^ *//.*$#m', '/\s+/', '/\B | \B/'],
            ['', ' ', ''],
            (string) file_get_contents(__DIR__.'/page-config.js'),
        );
    }
}
