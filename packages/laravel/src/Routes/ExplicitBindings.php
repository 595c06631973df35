<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Illuminate\Routing\RouteBinding;
use Illuminate\Support\Str;
use ReflectionFunction;
use ReflectionMethod;

/**
 * Reads which class `Route::model()` or `Route::bind()` gives a parameter, without calling the binder.
 *
 * @internal
 */
final class ExplicitBindings
{
    /** @var array<string, class-string|false> */
    private array $models = [];

    public function has(string $parameter): bool
    {
        return app('router')->getBindingCallback($parameter) !== null;
    }

    /**
     * @param  array<string>  $parameters
     * @return array<string, class-string>
     */
    public function models(array $parameters): array
    {
        $models = [];

        foreach ($parameters as $parameter) {
            if ($model = $this->models[$parameter] ??= $this->modelOf($parameter) ?? false) {
                $models[$parameter] = $model;
            }
        }

        return $models;
    }

    /** @return class-string|null */
    private function modelOf(string $parameter): ?string
    {
        $binder = app('router')->getBindingCallback($parameter);

        if (! is_callable($binder)) {
            return null;
        }

        $function = new ReflectionFunction($binder(...));

        if ($function->getClosureScopeClass()?->name !== RouteBinding::class) {
            return RoutableTypes::classOf($function->getReturnType(), $function->getClosureScopeClass()?->name);
        }

        // The router keeps a class's name only in the closure that it wraps around it.
        $captured = $function->getStaticVariables();

        if (isset($captured['binding'])) {
            [$class, $method] = array_map(strval(...), Str::parseCallback($captured['binding'], 'bind'));

            return method_exists($class, $method)
                ? RoutableTypes::classOf((new ReflectionMethod($class, $method))->getReturnType(), $class)
                : null;
        }

        return RoutableTypes::ifRoutable($captured['class'] ?? null);
    }
}
