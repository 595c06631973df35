<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

use Illuminate\Support\Arr;
use Stringable;
use Ziggy\Laravel\Exceptions\InvalidConfig;
use Ziggy\Laravel\Routes\Names;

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

    /** What a filter's key is likely to be mistaken for. */
    private const FILTER_KEYS = ['only' => 'only', 'include' => 'only', 'except' => 'except', 'exclude' => 'except', 'groups' => 'groups'];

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
        $groups = config('ziggy.groups') ?: [];
        $patterns = Arr::accessible($groups)
            ? Arr::get($groups, $name)
            : throw InvalidConfig::value('groups', 'an array of lists', $groups);

        return $patterns === null ? null : self::strings("groups.{$name}", $patterns);
    }

    /** @return array<string, string> The key that was probably meant, by the one that was written. */
    public static function misspeltFilters(): array
    {
        $misspelt = [];

        foreach (array_diff(array_keys(array_filter((array) config('ziggy'))), self::FILTER_KEYS) as $key) {
            foreach (self::FILTER_KEYS as $word => $meant) {
                if (levenshtein(strtolower((string) $key), $word) <= 2) {
                    $misspelt[(string) $key] ??= $meant;
                }
            }
        }

        return $misspelt;
    }

    /** @return list<string>|bool */
    public static function middleware(): array|bool
    {
        $middleware = config('ziggy.middleware');

        // One name in place of a list must not be taken for true, which exports them all.
        return filter_var($middleware, FILTER_VALIDATE_BOOL, FILTER_NULL_ON_FAILURE)
            ?? (self::strings('middleware', $middleware) ?: false);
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
        return Names::from($value ?? [], fn (mixed $item) => InvalidConfig::value($key, 'a list of strings', $item));
    }
}
