<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Validation;

use BackedEnum;
use Closure;
use Illuminate\Contracts\Validation\InvokableRule;
use Illuminate\Contracts\Validation\Rule as RuleContract;
use Illuminate\Contracts\Validation\ValidationRule;
use Illuminate\Support\Arr;
use Illuminate\Support\Str;
use Illuminate\Validation\Rule;
use UnitEnum;
use Ziggy\Laravel\Source\Instance;
use Ziggy\Laravel\Source\Value;

/**
 * Spells out one field's rules, however they are written, as the lists that the validator may end up with. A list
 * holds parameters by rule name, and null where they are not known.
 *
 * @internal
 *
 * @phpstan-type Rules array<string, list<scalar|null>|null>
 */
final class RuleLists
{
    private const UNREADABLE = [[Value::UNKNOWN => null]];

    private const ALIASES = ['int' => 'integer', 'bool' => 'boolean'];

    /** @return list<Rules> */
    public static function of(mixed $rules): array
    {
        return self::each($rules, fn (mixed $it) => self::together(is_string($it) ? explode('|', $it) : Arr::wrap($it)));
    }

    /**
     * @param  Closure(mixed): list<Rules>  $read
     * @return list<Rules>
     */
    private static function each(mixed $value, Closure $read): array
    {
        return array_merge(...array_map(fn (mixed $it) => $it === Value::ABSENT ? [[]] : $read($it), Value::options($value)));
    }

    /**
     * @param  array<mixed>  $rules
     * @return list<Rules>
     */
    private static function together(array $rules): array
    {
        $lists = [[]];

        foreach ($rules as $key => $rule) {
            // Under a key, it is the rules of a nested field, or entries that are not known.
            $options = is_int($key) ? self::each($rule, self::one(...)) : self::UNREADABLE;
            $longer = array_map(fn (array $pair) => $pair[0] + $pair[1], Arr::crossJoin($lists, $options));
            $lists = array_values(array_combine(array_map(serialize(...), $longer), $longer));

            if (count($lists) > Value::MOST_OPTIONS) {
                return self::UNREADABLE;
            }
        }

        return $lists;
    }

    /** @return list<Rules> */
    private static function one(mixed $rule): array
    {
        return match (true) {
            $rule instanceof Instance => self::object($rule),
            ! $rule => [[]],
            is_array($rule) => self::named(Value::text($rule[0] ?? Value::UNKNOWN), self::values([array_slice($rule, 1)])),
            default => self::text(Value::text($rule)),
        };
    }

    /** @return list<Rules> */
    private static function text(string $rule): array
    {
        [$name, $parameters] = explode(':', $rule, 2) + [1 => null];

        return self::named((string) $name, $parameters === null ? [] : (Value::isKnown($parameters) ? str_getcsv($parameters, escape: '\\') : null));
    }

    /**
     * @param  list<scalar|null>|null  $parameters
     * @return list<Rules>
     */
    private static function named(string $name, ?array $parameters = []): array
    {
        $normal = Str::snake(Str::studly(trim($name)));

        return Value::isKnown($name) && ! is_numeric($name) ? [[self::ALIASES[$normal] ?? $normal => $parameters]] : self::UNREADABLE;
    }

    /** @return list<Rules> */
    private static function object(Instance $rule): array
    {
        $calls = $rule->calls;

        if ($rule->class === Rule::class && $calls !== []) {
            [$name, $arguments] = array_shift($calls);
        } elseif (str_starts_with($rule->class, 'Illuminate\\Validation\\Rules\\')) {
            [$name, $arguments] = [strtolower(class_basename($rule->class)), array_values($rule->arguments)];
        } else {
            // A custom rule can only refuse more. Any other object is cast to a string, which could say `nullable`.
            return $rule->is(Closure::class, ValidationRule::class, RuleContract::class, InvokableRule::class) ? [[]] : self::UNREADABLE;
        }

        $chain = array_column($calls, 1, 0);
        $condition = Value::truth($arguments[0] ?? null);

        return match ($name) {
            'when' => self::conditional($condition, $arguments[1] ?? [], $arguments[2] ?? []),
            'unless' => self::conditional($condition, $arguments[2] ?? [], $arguments[1] ?? []),
            'foreach' => self::of($arguments[0] ?? Value::UNKNOWN),
            'in' => self::named('in', self::values($arguments)),
            'enum' => self::enum($arguments[0] ?? null, $chain),
            'array', 'arrayrule' => self::named('array', self::values($arguments)),
            'contains', 'doesntcontain' => self::named('array'),
            'file', 'imagefile', 'dimensions' => self::named('file'),
            'email', 'string', 'stringrule' => self::named('string'),
            'password' => [['string' => [], ...isset($chain['required']) ? ['required' => []] : []]],
            'date', 'datetime' => isset($chain['format']) ? self::named('date_format', self::values($chain['format'])) : self::named('date'),
            'numeric' => self::named(array_intersect_key($chain, array_flip(['decimal', 'digits', 'digitsbetween'])) ? 'decimal' : 'numeric'),
            'exists' => self::named('exists'),
            'requiredif', 'requiredunless' => $condition === ($name === 'requiredif') ? self::named('required') : [[]],
            'excludeif', 'excludeunless' => $condition === ($name !== 'excludeif') ? [[]] : self::named('exclude_if', null),
            'unique', 'notin', 'can', 'anyof', 'prohibitedif', 'prohibitedunless' => [[]],
            default => self::UNREADABLE,
        };
    }

    /** @return list<Rules> */
    private static function conditional(?bool $condition, mixed $then, mixed $otherwise): array
    {
        // Where a condition is all that a field has, its other side is a branch without the field.
        $side = fn (mixed $rules) => array_map(fn (array $list) => $list ?: [Value::ABSENT => null], self::of($rules));

        return [...$condition !== false ? $side($then) : [], ...$condition !== true ? $side($otherwise) : []];
    }

    /**
     * @param  array<list<mixed>>  $chain
     * @return list<Rules>
     */
    private static function enum(mixed $class, array $chain): array
    {
        if (! is_string($class) || ! is_subclass_of($class, BackedEnum::class)) {
            return self::named('in', null);
        }

        $values = array_column($class::cases(), 'value');
        $isInteger = is_int($values[0] ?? null);

        // `when` may call `only` again.
        if (array_diff_key($chain, ['only' => true, 'except' => true]) === []) {
            $values = isset($chain['only'])
                ? (self::values($chain['only']) ?: $values)
                : array_values(array_diff($values, Value::isKnown($chain) ? self::values($chain['except'] ?? []) ?? [] : []));
        }

        return [['in' => $values, ...$isInteger ? ['integer' => []] : []]];
    }

    /**
     * Every value that the arguments may list, in an array or one by one.
     *
     * @param  array<mixed>  $arguments
     * @return list<scalar|null>|null
     */
    private static function values(array $arguments): ?array
    {
        $values = [];

        foreach ($arguments as $key => $argument) {
            foreach (Value::options($argument) as $it) {
                $found = match (true) {
                    ! Value::isKnown($key) => null,
                    $it === Value::ABSENT => [],
                    is_array($it) => self::values($it),
                    $it instanceof UnitEnum => [$it->value ?? $it->name],
                    default => Value::isKnown($it) ? [$it] : null,
                };

                if ($found === null) {
                    return null;
                }

                array_push($values, ...$found);
            }
        }

        return $values;
    }
}
