<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

use Illuminate\Support\Arr;
use Stringable;
use Ziggy\Laravel\Exceptions\InvalidConfig;

/**
 * Reads config/ziggy.php and refuses values of the wrong kind.
 *
 * @internal
 */
final class Settings
{
    private const FORMATTERS = [
        'script' => Output\Script::class,
        'merge_script' => Output\MergeScript::class,
        'json' => Output\Json::class,
        'file' => Output\File::class,
        'types' => Output\Types::class,
    ];

    public static function encoding(): string
    {
        $encoding = config('ziggy.encoding') ?? 'strict';

        return in_array($encoding, ['strict', 'laravel'], true)
            ? $encoding
            : throw InvalidConfig::value('encoding', "'strict' or 'laravel'", $encoding);
    }

    public static function absolute(): bool
    {
        return self::flag('absolute', default: true);
    }

    public static function external(): bool
    {
        return self::flag('external', default: false);
    }

    /** @return list<string> */
    public static function patterns(string $key): array
    {
        return self::strings($key, config("ziggy.{$key}"));
    }

    /** @return list<string>|null The group's patterns, or null if there is no such group. */
    public static function group(string $name): ?array
    {
        $patterns = Arr::get((array) config('ziggy.groups'), $name);

        return $patterns === null ? null : self::strings("groups.{$name}", $patterns);
    }

    /** @return list<string>|bool */
    public static function middleware(): array|bool
    {
        $middleware = config('ziggy.middleware');

        return is_array($middleware) ? (self::strings('middleware', $middleware) ?: false) : (bool) $middleware;
    }

    public static function path(string $key): ?string
    {
        $path = config("ziggy.{$key}");

        return $path === null || (is_string($path) && $path !== '')
            ? $path
            : throw InvalidConfig::value($key, 'a path', $path);
    }

    /**
     * @param  key-of<self::FORMATTERS>  $kind
     * @return class-string<Stringable>
     */
    public static function formatter(string $kind): string
    {
        $class = config("ziggy.output.{$kind}") ?? self::FORMATTERS[$kind];

        return is_string($class) && is_subclass_of($class, Stringable::class)
            ? $class
            : throw InvalidConfig::value("output.{$kind}", 'the name of a class with a __toString() method', $class);
    }

    private static function flag(string $key, bool $default): bool
    {
        $value = config("ziggy.{$key}") ?? $default;

        // env() leaves 0 and 1 as text.
        return filter_var($value, FILTER_VALIDATE_BOOL, FILTER_NULL_ON_FAILURE)
            ?? throw InvalidConfig::value($key, 'true or false', $value);
    }

    /** @return list<string> */
    private static function strings(string $key, mixed $value): array
    {
        return array_map(
            fn (mixed $item) => is_string($item) || is_int($item)
                ? (string) $item
                : throw InvalidConfig::value($key, 'a list of strings', $item),
            array_values(Arr::flatten(Arr::wrap($value))),
        );
    }
}
