<?php

// What Laravel makes of one call to route().

use Illuminate\Database\Eloquent\Model;
use Illuminate\Routing\EncodedParameter;
use Illuminate\Routing\Exceptions\UrlGenerationException;
use Illuminate\Routing\RouteUrlGenerator;

/** Laravel before 12.69.2, which escaped no `?`, `#` or `%`. It also shows which value went to which parameter. */
class OlderGenerator extends RouteUrlGenerator
{
    public function arrange($route, $params)
    {
        return $this->formatParameters($route, $params);
    }

    protected function encodeParameter($value)
    {
        return $value;
    }
}

function textOf($value, $field = null)
{
    return (string) match (true) {
        $value instanceof BackedEnum => $value->value,
        $value instanceof Model => $field ? $value->{$field} : $value->getRouteKey(),
        $value instanceof EncodedParameter => rawurldecode($value),
        default => $value,
    };
}

/**
 * Laravel throws at a model or an enum in `URL::defaults()` when the call gives null for it, or when the route
 * binds a field. We use its value then, so Laravel is handed that value.
 */
function reducedDefaults($route, $params, $defaults)
{
    $reduced = [];

    foreach (array_intersect_key($defaults, array_flip($route->parameterNames())) as $name => $default) {
        if (! $default instanceof Model && ! $default instanceof BackedEnum) {
            continue;
        }

        $field = $route->bindingFieldFor($name);
        $key = $field ? "{$name}:{$field}" : $name;

        if (! isset($defaults[$key]) || (array_key_exists($name, $params) && $params[$name] === null)) {
            $reduced[$name] = $reduced[$key] = textOf($defaults[$key] ?? $default, $field);
        }
    }

    return $reduced;
}

function urlOrNull($generator, ...$arguments)
{
    try {
        return $generator->to(...$arguments);
    } catch (UrlGenerationException) {
        return null;
    }
}

function build($app, $route, $params, $absolute)
{
    [$current, $older] = [new RouteUrlGenerator($app['url'], $app['request']), new OlderGenerator($app['url'], $app['request'])];
    $reduced = reducedDefaults($route, $params, $app['url']->getDefaultParameters());
    $defaults = $current->defaultParameters = $older->defaultParameters = $reduced + $app['url']->getDefaultParameters();

    $arranged = $older->arrange($route, $params);
    $values = [];

    foreach ($route->parameterNames() as $name) {
        $values[$name] = textOf(($arranged[$name] ?? '') === '' ? $defaults[$name] ?? '' : $arranged[$name]);
    }

    return [
        'strict' => urlOrNull($current, $route, $params, $absolute),
        'laravel' => urlOrNull($older, $route, $params, $absolute),
        'arranged' => $arranged,
        'values' => (object) $values,
        'reducesDefault' => $reduced !== [],
        'hasSurplus' => isset($arranged[0]),
        'breaksWhere' => array_keys(array_filter(
            array_intersect_key($route->wheres, array_filter($values, strlen(...))),
            fn ($where, $parameter) => ! preg_match("{^(?:{$where})$}sDu", $values[$parameter]),
            ARRAY_FILTER_USE_BOTH,
        )),
    ];
}

/**
 * For a relative URL of a domain route, `withHost` has the answers once the host has harmless values: in place
 * of those that a list gave it, and in front of the list.
 */
function answerCall($app, $call)
{
    $route = $app['router']->getRoutes()->getByName($call['name']);
    $params = array_map(revive(...), $call['params']);
    $answer = build($app, $route, $params, $call['absolute']);

    return [...$answer, 'withHost' => array_map(
        fn ($others) => build($app, $route, $call['hostValues'] + $others, false),
        $call['hostValues'] ? [$answer['arranged'], $params] : [],
    )];
}
