<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Source;

use Closure;
use UnitEnum;

/**
 * What an expression may be, as far as its source shows: a scalar, an enum case, an array of values, an Instance,
 * UNKNOWN, or an object of this class, which is one of several of those.
 *
 * @internal
 */
final class Value
{
    /**
     * Any value. Inside a string it is a piece that is not known, as in `'max:'.$limit`. As a key it stands for
     * entries that are not known.
     */
    public const UNKNOWN = "\0";

    /** An option of an array's entry that only some branches set. */
    public const ABSENT = "\0absent";

    public const MOST_OPTIONS = 64;

    /** @param  list<mixed>  $options */
    private function __construct(private readonly array $options) {}

    /** @return list<mixed> */
    public static function options(mixed $value): array
    {
        return $value instanceof self ? $value->options : [$value];
    }

    public static function either(mixed ...$values): mixed
    {
        $options = [];

        foreach (array_merge(...array_map(self::options(...), $values)) as $new) {
            foreach ($options as $index => $old) {
                if ($old === $new) {
                    continue 2;
                }

                // Joined key by key, n branches that each add a field make one array and not 2^n.
                if (is_array($old) && is_array($new) && self::areMaps($old, $new)) {
                    $options[$index] = Arrays::either($old, $new);

                    continue 2;
                }
            }

            $options[] = $new;
        }

        if (count($options) > self::MOST_OPTIONS || in_array(self::UNKNOWN, $options, true)) {
            $options = in_array(self::ABSENT, $options, true) ? [self::UNKNOWN, self::ABSENT] : [self::UNKNOWN];
        }

        return count($options) > 1 ? new self(array_values($options)) : ($options ?: [self::UNKNOWN])[0];
    }

    /** The result of an operation on every combination of the values' options. */
    public static function map(Closure $operation, mixed ...$values): mixed
    {
        $combinations = [[]];

        foreach ($values as $value) {
            $longer = [];

            foreach ($combinations as $combination) {
                foreach (self::options($value) as $option) {
                    $longer[] = [...$combination, $option];
                }
            }

            if (count($combinations = $longer) > self::MOST_OPTIONS) {
                return self::UNKNOWN;
            }
        }

        return count($combinations) === 1
            ? $operation(...$combinations[0])
            : self::either(...array_map(fn (array $options) => $operation(...$options), $combinations));
    }

    public static function mayBeAbsent(mixed $entry): bool
    {
        return in_array(self::ABSENT, self::options($entry), true);
    }

    /** @return array<mixed> The options of an entry where it is there. */
    public static function present(mixed $entry): array
    {
        return array_filter(self::options($entry), fn (mixed $option) => $option !== self::ABSENT);
    }

    /** The entry, with this value where it is absent. */
    public static function orElse(mixed $entry, mixed $fallback): mixed
    {
        return self::map(fn (mixed $option) => $option === self::ABSENT ? $fallback : $option, $entry);
    }

    /** Whether it is the very value that PHP would compute. */
    public static function isKnown(mixed $value): bool
    {
        return match (true) {
            is_string($value) => ! str_contains($value, self::UNKNOWN),
            is_array($value) => Arrays::hasKnownKeys($value) && array_filter($value, self::isKnown(...)) === $value,
            default => ! is_object($value) || $value instanceof UnitEnum,
        };
    }

    /** Null if it can be either. */
    public static function truth(mixed $value): ?bool
    {
        $truth = self::map(fn (mixed $option) => self::isKnown($option) ? (bool) $option : self::UNKNOWN, $value);

        return is_bool($truth) ? $truth : null;
    }

    public static function text(mixed $option): string
    {
        return is_scalar($option) || $option === null ? (string) $option : self::UNKNOWN;
    }

    public static function concat(mixed $left, mixed $right): mixed
    {
        return self::map(fn (mixed $left, mixed $right) => self::text($left).self::text($right), $left, $right);
    }

    /**
     * @param  array<mixed>  $a
     * @param  array<mixed>  $b
     */
    private static function areMaps(array $a, array $b): bool
    {
        return ($a === [] || ! array_is_list($a)) && ($b === [] || ! array_is_list($b));
    }
}
