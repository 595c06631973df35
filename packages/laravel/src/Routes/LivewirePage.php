<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Closure;
use Illuminate\Routing\Route;
use Illuminate\Routing\RouteAction;
use Livewire\Component;
use Livewire\Volt\VoltManager;
use ReflectionClass;
use ReflectionFunction;
use ReflectionProperty;

/**
 * A Livewire page takes its models in `mount()` and in public properties, not in the route's action.
 *
 * @internal
 */
final class LivewirePage
{
    /** @return array<string, class-string> By the name of the argument or property. */
    public static function models(Route $route): array
    {
        $component = self::component($route);

        if (! $component || ! is_subclass_of($component, Component::class)) {
            return [];
        }

        $class = new ReflectionClass($component);

        return RoutableTypes::of([
            ...$class->getProperties(ReflectionProperty::IS_PUBLIC),
            ...$class->hasMethod('mount') ? $class->getMethod('mount')->getParameters() : [],
        ]);
    }

    private static function component(Route $route): object|string|null
    {
        // Route::livewire() of Livewire 4 takes a class, an instance or a name.
        $component = $route->action['livewire_component'] ?? null;

        if (is_string($component) && ! class_exists($component) && app()->bound('livewire.factory')) {
            return app('livewire.factory')->resolveComponentClass($component);
        }

        $action = $route->action['uses'] ?? null;

        if ($name = self::voltName($action)) {
            return app('livewire')->new($name);
        }

        return $component ?? (is_string($action) && str_ends_with($action, '@__invoke') ? $route->getControllerClass() : null);
    }

    /** Volt::route() keeps its component's name nowhere but in the closure, which `route:cache` serializes. */
    private static function voltName(mixed $action): ?string
    {
        $isCached = is_string($action) && str_contains($action, 'Livewire\Volt\LivewireManager') && RouteAction::containsSerializedClosure(['uses' => $action]);
        $closure = $isCached ? unserialize($action)->getClosure() : $action;

        if (! $closure instanceof Closure) {
            return null;
        }

        $function = new ReflectionFunction($closure);

        return $isCached || $function->getClosureScopeClass()?->name === VoltManager::class
            ? $function->getStaticVariables()['componentName'] ?? null
            : null;
    }
}
