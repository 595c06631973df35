<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use BackedEnum;
use Illuminate\Contracts\Routing\UrlRoutable;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Routing\EncodedParameter;
use Illuminate\Routing\Route;
use Stringable;
use UnexpectedValueException;
use UnitEnum;
use Ziggy\Laravel\Output\Encode;
use Ziggy\Laravel\Warnings;

/**
 * Reduces defaults to the values that they have in a URL, so that the rest of an object stays on the server.
 *
 * @internal
 *
 * @phpstan-import-type Definition from RouteTable
 */
final class Defaults
{
    private const MAX_SAFE_INTEGER = 2 ** 53 - 1;

    private const MAX_DEPTH = 16;

    /**
     * Those of `URL::defaults()`.
     *
     * @param  array<Definition>  $routes  The routes that are exported beside them.
     * @return array{defaults: array<mixed>, encodedDefaults: array<string>}
     */
    public static function ofUrls(array $routes): array
    {
        $given = app('url')->getDefaultParameters();
        $defaults = $encoded = [];

        foreach ($given as $key => $value) {
            $field = explode(':', (string) $key, 2)[1] ?? null;

            $defaults += Warnings::attempt(
                fn () => [$key => self::valueOf($value, $field)] + array_diff_key(self::boundFields($key, $value, $routes), $given),
                "the URL default '{$key}' is left out",
            ) ?? [];

            if ($value instanceof EncodedParameter) {
                $encoded[$key] = $value->value();
            }
        }

        return Encode::asUtf8(['defaults' => $defaults, 'encodedDefaults' => $encoded]);
    }

    /**
     * Those of `Route::defaults()` that belong to a parameter. The others are the app's own, such as the
     * data of `Route::view()`.
     *
     * @return array<string, scalar>
     */
    public static function ofRoute(Route $route): array
    {
        $defaults = [];

        foreach ($route->parameterNames() as $name) {
            if (isset($route->defaults[$name])) {
                $defaults[$name] = Warnings::attempt(
                    fn () => self::valueOf($route->defaults[$name], $route->bindingFieldFor($name)),
                    "the default '{$name}' of the route '{$route->getName()}' is left out",
                );
            }
        }

        return array_filter($defaults, is_scalar(...));
    }

    /**
     * A model's route key is the wrong value for `{org:slug}`, so such a route gets the default `org:slug`.
     * That is empty, and route() throws, if the model lacks the field or hides it.
     *
     * @param  array<Definition>  $routes
     * @return array<string, mixed>
     */
    private static function boundFields(string|int $name, mixed $model, array $routes): array
    {
        if (! $model instanceof UrlRoutable) {
            return [];
        }

        $values = [];

        foreach ($routes as $route) {
            $field = $route['bindings'][$name] ?? null;

            if ($field !== null && $field !== $model->getRouteKeyName()) {
                $values["{$name}:{$field}"] ??= self::isHidden($model, $field) ? '' : self::plain($model->{$field} ?? '');
            }
        }

        return $values;
    }

    private static function isHidden(UrlRoutable $model, string $field): bool
    {
        return $model instanceof Model && in_array($field, $model->getHidden(), true);
    }

    private static function valueOf(mixed $default, ?string $field): mixed
    {
        return self::plain($field && $default instanceof UrlRoutable ? $default->{$field} : $default);
    }

    private static function plain(mixed $value, int $depth = 0): mixed
    {
        return match (true) {
            $depth > self::MAX_DEPTH => throw new UnexpectedValueException('It is nested too deeply, or contains itself.'),
            $value === null, is_string($value), is_bool($value) => $value,
            // JavaScript would round a larger number, such as a snowflake id.
            is_int($value) => abs($value) > self::MAX_SAFE_INTEGER ? (string) $value : $value,
            is_float($value) => self::readsAlike($value) ? $value : (string) $value,
            $value instanceof UrlRoutable => self::plain($value->getRouteKey(), $depth + 1),
            $value instanceof BackedEnum => self::plain($value->value),
            $value instanceof UnitEnum => $value->name,
            // The text of a Collection is JSON, with every attribute of the models in it.
            is_iterable($value) => array_map(fn (mixed $item) => self::plain($item, $depth + 1), collect($value)->all()),
            $value instanceof Stringable => (string) $value,
            default => throw new UnexpectedValueException('A '.get_debug_type($value).' has no form in a URL.'),
        };
    }

    /** PHP prints fewer digits than JavaScript, and writes exponents otherwise. */
    private static function readsAlike(float $number): bool
    {
        return is_finite($number) && ! str_contains((string) $number, 'E') && (float) (string) $number === $number;
    }
}
