<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Illuminate\Contracts\Container\BindingResolutionException;
use Illuminate\Contracts\Routing\UrlRoutable;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Routing\Route;
use Illuminate\Support\Reflector;
use Illuminate\Support\Str;
use ReflectionClass;
use ReflectionException;
use ReflectionParameter;

/**
 * Finds the model attribute that each route parameter is bound by.
 *
 * @internal
 */
final class Bindings
{
    private const DEFAULT_KEY = 'id';

    /** Since Laravel 13, these attributes can name a model's key. */
    private const KEY_ATTRIBUTES = [
        'Illuminate\Database\Eloquent\Attributes\RouteKey',
        'Illuminate\Database\Eloquent\Attributes\Table',
    ];

    /** @var array<class-string, string> */
    private array $keyNames = [];

    /** @return array<string, string> */
    public function of(Route $route): array
    {
        $parameters = $route->parameterNames();

        // Reading the action's signature would load its controller for nothing.
        if ($parameters === []) {
            return [];
        }

        // A scoped resource lists its other parameters with a null field.
        $fields = array_filter($route->bindingFields());
        $bindings = [];

        foreach ($this->routableArguments($route) as $argument) {
            $name = in_array($argument->name, $parameters, true) ? $argument->name : Str::snake($argument->name);

            if (in_array($name, $parameters, true)) {
                /** @var class-string $class */
                $class = Reflector::getParameterClassName($argument);
                $bindings[$name] = $fields[$name] ?? $this->keyName($class);
            }
        }

        return $bindings + $fields;
    }

    /** @param  class-string  $class */
    public function keyName(string $class): string
    {
        return $this->keyNames[$class] ??= $this->findKeyName(new ReflectionClass($class));
    }

    /** @return array<ReflectionParameter> */
    private function routableArguments(Route $route): array
    {
        try {
            return $route->signatureParameters(['subClass' => UrlRoutable::class]);
        } catch (ReflectionException) {
            // Laravel still builds URLs for a route whose controller or method does not exist.
            return [];
        }
    }

    /** @param  ReflectionClass<object>  $class */
    private function findKeyName(ReflectionClass $class): string
    {
        // Making a model boots it, so that is done only when its key could be another.
        if (! app()->bound($class->name) && ! ($class->isInstantiable() && $this->mayChangeKey($class))) {
            return self::DEFAULT_KEY;
        }

        try {
            $instance = app($class->name);
        } catch (BindingResolutionException) {
            // A class that only Route::bind() can construct.
            $instance = $class->isInstantiable() ? $class->newInstanceWithoutConstructor() : null;
        }

        return ($instance instanceof UrlRoutable ? $instance->getRouteKeyName() : null) ?: self::DEFAULT_KEY;
    }

    /** @param  ReflectionClass<object>  $class */
    private function mayChangeKey(ReflectionClass $class): bool
    {
        if (! $class->isSubclassOf(Model::class) || $class->getProperty('primaryKey')->class !== Model::class) {
            return true;
        }

        foreach (['getRouteKeyName', 'getKeyName', '__construct'] as $method) {
            if ($class->getMethod($method)->class !== Model::class) {
                return true;
            }
        }

        /** @var array<class-string> $sources */
        $sources = [$class->name, ...class_parents($class->name), ...class_uses_recursive($class->name)];

        foreach ($sources as $source) {
            if (! str_starts_with($source, 'Illuminate\\') && $this->setsKeyOnConstruction(new ReflectionClass($source))) {
                return true;
            }
        }

        return false;
    }

    /** @param  ReflectionClass<object>  $source  The model, one of its parents or one of its traits. */
    private function setsKeyOnConstruction(ReflectionClass $source): bool
    {
        return ($source->isTrait() && $source->hasMethod('initialize'.$source->getShortName()))
            || array_filter(self::KEY_ATTRIBUTES, fn (string $attribute) => $source->getAttributes($attribute) !== []);
    }
}
