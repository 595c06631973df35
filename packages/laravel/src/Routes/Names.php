<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use BackedEnum;
use Closure;
use InvalidArgumentException;
use Stringable;

/**
 * Reads a list of patterns or groups, in whichever form the app gave it.
 *
 * @internal
 */
final class Names
{
    /**
     * @param  Closure(mixed): InvalidArgumentException  $refusal  The error for an item that is no name.
     * @return list<string>
     */
    public static function from(mixed $value, Closure $refusal): array
    {
        if (is_iterable($value)) {
            return array_merge(...array_map(
                fn (mixed $item) => self::from($item, $refusal),
                is_array($value) ? array_values($value) : iterator_to_array($value, false),
            ));
        }

        return match (true) {
            $value instanceof BackedEnum => [(string) $value->value],
            // PHP turns a Collection into its JSON to fit a parameter that takes a string.
            is_string($value) && is_array($list = json_decode($value, true)) && $list !== [] => self::from($list, $refusal),
            is_string($value), is_int($value), $value instanceof Stringable => [(string) $value],
            default => throw $refusal($value),
        };
    }

    /**
     * An argument in the app's code, where `$condition ? 'name' : null` is a name that matches nothing.
     *
     * @return list<string>
     */
    public static function fromArgument(mixed $value, string $argument): array
    {
        return self::from(
            is_array($value) ? array_map(fn (mixed $item) => $item === null || $item === false ? '' : $item, $value) : $value ?? [],
            fn (mixed $item) => new InvalidArgumentException("Ziggy: {$argument} must be a string or a list of strings, but it holds ".get_debug_type($item).'.'),
        );
    }

    /** @return list<string> */
    public static function splitAtCommas(string $names): array
    {
        return preg_split('/\s*,\s*/', trim($names), flags: PREG_SPLIT_NO_EMPTY) ?: [];
    }
}
