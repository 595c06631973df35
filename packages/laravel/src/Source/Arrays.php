<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Source;

/**
 * PHP's array operations, on arrays that are known only in part.
 *
 * @internal
 */
final class Arrays
{
    /**
     * Any other value may be an array with any entries.
     *
     * @return array<mixed>
     */
    public static function from(mixed $option): array
    {
        return is_array($option) ? $option : ($option === null ? [] : [Value::UNKNOWN => $option]);
    }

    /** @param  array<mixed>  $array */
    public static function hasKnownKeys(array $array): bool
    {
        foreach ($array as $key => $entry) {
            if (! Value::isKnown($key) || Value::mayBeAbsent($entry)) {
                return false;
            }
        }

        return true;
    }

    /**
     * @param  array<mixed>  $a
     * @param  array<mixed>  $b
     * @return array<mixed>
     */
    public static function either(array $a, array $b, mixed $missing = Value::ABSENT): array
    {
        foreach ($a + $b as $key => $_) {
            $old = array_key_exists($key, $a) ? $a[$key] : $missing;
            $new = array_key_exists($key, $b) ? $b[$key] : $missing;
            $a[$key] = $old === $new ? $old : Value::either($old, $new);
        }

        return $a;
    }

    /** As array_merge(), or with `$renumber` false, as array_replace(). */
    public static function merge(mixed $base, mixed $added, bool $renumber = true): mixed
    {
        return Value::map(function (mixed $base, mixed $added) use ($renumber) {
            $merged = self::from($base);

            foreach (self::from($added) as $key => $entry) {
                if (is_int($key) && $renumber) {
                    $merged[] = $entry;
                } elseif (! array_key_exists($key, $merged)) {
                    $merged[$key] = $entry;
                } else {
                    $merged[$key] = Value::isKnown($key) ? Value::orElse($entry, $merged[$key]) : Value::UNKNOWN;
                }
            }

            return $merged;
        }, $base, $added);
    }

    /** As `$first + $second`. */
    public static function union(mixed $first, mixed $second): mixed
    {
        return self::merge($second, $first, false);
    }

    /** @param  array<mixed>  $array */
    public static function get(array $array, mixed $key): mixed
    {
        if (! is_scalar($key) || ! Value::isKnown($key)) {
            return Value::UNKNOWN;
        }

        $key = self::key($key);

        if (array_key_exists($key, $array)) {
            return Value::orElse($array[$key], null);
        }

        return Value::isKnown(array_keys($array)) ? null : Value::UNKNOWN;
    }

    /** With a null key, it appends. */
    public static function put(mixed $array, mixed $key, mixed $entry): mixed
    {
        return Value::map(
            fn (mixed $key) => self::merge($array, [$key === null ? 0 : self::key($key) => $entry], $key === null),
            $key,
        );
    }

    public static function without(mixed $array, mixed $key): mixed
    {
        return Value::map(function (mixed $array, mixed $key) {
            $key = self::key($key);

            return Value::isKnown($key)
                ? array_diff_key(self::from($array), [$key => true])
                : array_map(fn (mixed $entry) => Value::either($entry, Value::ABSENT), self::from($array));
        }, $array, $key);
    }

    /** After a change to an entry whose key is not known. */
    public static function withUnknownEntries(mixed $array): mixed
    {
        return Value::map(fn (mixed $array) => array_map(fn () => Value::UNKNOWN, self::from($array)), $array);
    }

    private static function key(mixed $option): int|string
    {
        return is_bool($option) || is_int($option) ? (int) $option : Value::text($option);
    }
}
