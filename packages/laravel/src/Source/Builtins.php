<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Source;

use Closure;

/**
 * The functions that rules are put together with: PHP's, Arr's, and a collection's, which is read as its array.
 *
 * @internal
 */
final class Builtins
{
    private const FUNCTIONS = [
        'array_column', 'array_fill_keys', 'array_filter', 'array_keys', 'array_map', 'array_merge', 'array_replace',
        'array_unique', 'array_values', 'collect', 'explode', 'implode', 'in_array', 'join', 'sprintf', 'strtolower', 'strtoupper',
    ];

    private const METHODS = ['all', 'except', 'implode', 'join', 'keys', 'map', 'mapWithKeys', 'merge', 'only', 'pluck', 'toArray', 'values'];

    public static function isFunction(string $name): bool
    {
        return in_array($name, self::FUNCTIONS, true);
    }

    public static function isCollectionMethod(string $name): bool
    {
        return in_array($name, self::METHODS, true);
    }

    /**
     * @param  array<mixed>  $arguments  A method's start with its array.
     * @param  Closure  $invoke  Calls a closure of the source.
     */
    public static function call(string $name, array $arguments, Closure $invoke): mixed
    {
        if (! array_is_list($arguments)) {
            return Value::UNKNOWN;
        }

        return Value::map(function (mixed ...$all) use ($name, $invoke) {
            [$first, $second] = $all + [null, null];
            $count = count($all);

            return match ($name) {
                'array_merge', 'merge' => array_reduce($all, Arrays::merge(...), []),
                'array_replace' => array_reduce($all, fn (mixed $base, mixed $added) => Arrays::merge($base, $added, false), []),
                'all', 'toArray', 'array_unique' => $first,
                'collect' => is_array($first) || $first === null ? $first ?? [] : Value::UNKNOWN,
                'array_filter' => $count === 1 && is_array($first) ? self::filter($first) : Value::UNKNOWN,
                'array_values', 'values' => self::hasKnownKeys($first) ? array_values($first) : Value::UNKNOWN,
                'array_keys', 'keys' => $count === 1 && self::hasKnownKeys($first) ? array_keys($first) : Value::UNKNOWN,
                'array_column', 'pluck' => $count === 2 ? self::column($first, Value::text($second)) : Value::UNKNOWN,
                'array_map' => $count === 2 ? self::map($second, fn (mixed $entry) => $invoke($first, $entry)) : Value::UNKNOWN,
                'map' => self::map($first, fn (mixed $entry, mixed $key) => $invoke($second, $entry, $key)),
                'mapWithKeys' => self::mapWithKeys($first, fn (mixed $entry, mixed $key) => $invoke($second, $entry, $key)),
                'array_fill_keys' => self::mapWithKeys($first, fn (mixed $key) => Arrays::put([], $key, $second)),
                'only', 'except' => self::pick($name === 'only', $first, is_array($second) ? $second : array_slice($all, 1)),
                'implode', 'join' => $count === 2 ? self::implode(...is_array($first) ? [$second, $first] : [$first, $second]) : Value::UNKNOWN,
                'explode' => $count === 2 ? self::explode(Value::text($first), Value::text($second)) : Value::UNKNOWN,
                'in_array' => self::contains($second, $first, ($all[2] ?? false) === true),
                'sprintf' => self::format(Value::text($first), array_slice($all, 1)),
                'strtolower' => strtolower(Value::text($first)),
                'strtoupper' => strtoupper(Value::text($first)),
                default => Value::UNKNOWN,
            };
        }, ...$arguments);
    }

    /**
     * What a function leaves in the argument that it takes by reference.
     *
     * @param  array<mixed>  $arguments
     */
    public static function afterChange(string $name, array $arguments): mixed
    {
        $array = array_shift($arguments);

        return match ($name) {
            'array_push' => Arrays::merge($array, $arguments),
            'array_unshift' => Arrays::merge($arguments, $array),
            default => Value::UNKNOWN,
        };
    }

    public static function compare(string $operator, mixed $left, mixed $right): mixed
    {
        return Value::map(fn (mixed $a, mixed $b) => Value::isKnown($a) && Value::isKnown($b) ? match ($operator) {
            '===' => $a === $b,
            '!==' => $a !== $b,
            '==' => $a == $b,
            '!=' => $a != $b,
            default => Value::UNKNOWN,
        } : Value::UNKNOWN, $left, $right);
    }

    public static function contains(mixed $list, mixed $item, bool $strict): mixed
    {
        return Value::map(fn (mixed $it) => is_array($list) && Value::isKnown([$list, $it]) ? in_array($it, $list, $strict) : Value::UNKNOWN, $item);
    }

    public static function negate(mixed $option): mixed
    {
        return is_int($option) || is_float($option) ? -$option : Value::UNKNOWN;
    }

    /** As `(array) $value`. */
    public static function wrap(mixed $value): mixed
    {
        return Value::map(fn (mixed $it) => is_array($it) || (! is_object($it) && Value::isKnown($it)) ? (array) $it : Value::UNKNOWN, $value);
    }

    /** @phpstan-assert-if-true =array<mixed> $option */
    private static function hasKnownKeys(mixed $option): bool
    {
        return is_array($option) && Arrays::hasKnownKeys($option);
    }

    /**
     * @param  array<mixed>  $array
     * @return array<mixed>
     */
    private static function filter(array $array): array
    {
        $entries = array_map(fn (mixed $entry) => Value::map(fn (mixed $it) => Value::truth($it) === false ? Value::ABSENT : $it, $entry), $array);

        return array_filter($entries, fn (mixed $entry) => $entry !== Value::ABSENT);
    }

    private static function map(mixed $array, Closure $change): mixed
    {
        if (! is_array($array)) {
            return Value::UNKNOWN;
        }

        foreach ($array as $key => $entry) {
            $array[$key] = Value::isKnown($key)
                ? Value::map(fn (mixed $it) => $it === Value::ABSENT ? $it : $change($it, $key), $entry)
                : Value::UNKNOWN;
        }

        return $array;
    }

    private static function mapWithKeys(mixed $array, Closure $entriesOf): mixed
    {
        return self::hasKnownKeys($array)
            ? array_reduce(array_keys($array), fn (mixed $map, mixed $key) => Arrays::merge($map, $entriesOf($array[$key], $key), false), [])
            : Value::UNKNOWN;
    }

    private static function column(mixed $rows, string $key): mixed
    {
        // Rows that are known are arrays and enum cases.
        return is_array($rows) && Value::isKnown([$rows, $key]) && ! str_contains($key, '.') ? array_column($rows, $key) : Value::UNKNOWN;
    }

    private static function explode(string $separator, string $text): mixed
    {
        return $separator !== '' && Value::isKnown([$separator, $text]) ? explode($separator, $text) : Value::UNKNOWN;
    }

    /** @param  array<mixed>  $keys */
    private static function pick(bool $keep, mixed $array, array $keys): mixed
    {
        if (! is_array($array) || ! Value::isKnown($keys) || isset($array[Value::UNKNOWN])) {
            return Value::UNKNOWN;
        }

        $keys = array_flip(array_map(Value::text(...), $keys));

        return $keep ? array_intersect_key($array, $keys) : array_diff_key($array, $keys);
    }

    private static function implode(mixed $glue, mixed $pieces): mixed
    {
        return self::hasKnownKeys($pieces)
            ? Value::map(fn (mixed ...$all) => implode(Value::text($glue), array_map(Value::text(...), $all)), ...array_values($pieces))
            : Value::UNKNOWN;
    }

    /** @param  array<mixed>  $values */
    private static function format(string $format, array $values): string
    {
        return (string) preg_replace_callback('/%(?:%|[^a-z]*[a-z])/i', function (array $match) use (&$values) {
            $value = $match[0] === '%%' ? '%' : array_shift($values);

            return in_array($match[0], ['%%', '%s'], true) || ($match[0] === '%d' && is_int($value)) ? Value::text($value) : Value::UNKNOWN;
        }, $format);
    }
}
