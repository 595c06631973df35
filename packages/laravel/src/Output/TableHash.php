<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Output;

/**
 * Names a route table by its contents, alike on every server.
 *
 * @internal
 */
final class TableHash
{
    private const REMEMBERED = 16;

    /** @var array<string, array<mixed>> The latest tables, by hash. Comparing one is far quicker than encoding it. */
    private static array $tables = [];

    /** @param  array<mixed>  $routes */
    public static function of(array $routes): string
    {
        $hash = array_search($routes, self::$tables, true);

        if ($hash === false) {
            $hash = self::ofText(Encode::forFile($routes));
            self::$tables = array_slice([$hash => $routes] + self::$tables, 0, self::REMEMBERED, preserve_keys: true);
        }

        return (string) $hash;
    }

    /** 16 characters that are safe in a URL, an attribute and a header. */
    public static function ofText(string $text): string
    {
        return substr(hash('xxh128', $text), 0, 16);
    }
}
