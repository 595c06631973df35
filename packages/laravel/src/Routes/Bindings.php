<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Illuminate\Routing\Route;
use Illuminate\Support\Str;
use ReflectionException;
use Ziggy\Laravel\Warnings;

/**
 * Finds the model attribute that each route parameter is bound by.
 *
 * @internal
 */
final class Bindings
{
    private ExplicitBindings $explicit;

    public function __construct(private RouteKeys $keys)
    {
        $this->explicit = new ExplicitBindings;
    }

    /** @return array<string, string> */
    public function of(Route $route): array
    {
        // Reading the action's signature would load its controller for nothing.
        if ($route->parameterNames() === []) {
            return [];
        }

        // A scoped resource lists its other parameters with a null field.
        $fields = array_filter($route->bindingFields());

        $keys = Warnings::attempt(
            fn () => $this->keysOf($route, $fields),
            "the models that the route '{$route->getName()}' takes are not known",
        );

        return array_replace($keys ?? [], $fields);
    }

    /**
     * @param  array<string, string>  $fields
     * @return array<string, string>
     */
    private function keysOf(Route $route, array $fields): array
    {
        $parameters = $route->parameterNames();
        $arguments = $this->routableArguments($route);
        $inSignature = $this->byParameter($arguments, $parameters);

        $classes = array_replace(
            $inSignature,
            $this->byParameter(LivewirePage::models($route), $parameters),
            $this->explicit->models($parameters),
        );

        if (count($arguments) > count($inSignature)) {
            $classes += $this->byOrder($arguments, $parameters, array_keys($classes));
        }

        $keys = [];

        foreach ($classes as $name => $class) {
            $key = $fields[$name] ?? $this->keys->of($class);

            // route() takes `id` unless it is told otherwise. Ziggy writes it for a type hint all the same.
            if ($key !== RouteKeys::DEFAULT || isset($inSignature[$name])) {
                $keys[$name] = $key;
            }
        }

        return $keys;
    }

    /**
     * @param  array<string, class-string>  $variables
     * @param  array<string>  $parameters
     * @return array<string, class-string>
     */
    private function byParameter(array $variables, array $parameters): array
    {
        $classes = [];

        foreach ($variables as $variable => $class) {
            $name = in_array($variable, $parameters, true) ? $variable : Str::snake($variable);

            if (in_array($name, $parameters, true)) {
                $classes[$name] = $class;
            }
        }

        return $classes;
    }

    /**
     * Laravel hands what a binder returns to the argument of that class, whatever it is called.
     *
     * @param  array<string, class-string>  $arguments
     * @param  array<string>  $parameters
     * @param  list<string>  $known  The parameters whose class is known already.
     * @return array<string, class-string>
     */
    private function byOrder(array $arguments, array $parameters, array $known): array
    {
        $unnamed = array_filter($arguments, fn (string $name) => ! array_intersect([$name, Str::snake($name)], $parameters), ARRAY_FILTER_USE_KEY);
        $untyped = array_filter(array_diff($parameters, $known), $this->explicit->has(...));

        return count($unnamed) === count($untyped) ? array_combine($untyped, $unnamed) : [];
    }

    /** @return array<string, class-string> */
    private function routableArguments(Route $route): array
    {
        try {
            return RoutableTypes::of($route->signatureParameters());
        } catch (ReflectionException) {
            // Laravel still builds URLs for a route whose controller or method does not exist.
            return [];
        }
    }
}
