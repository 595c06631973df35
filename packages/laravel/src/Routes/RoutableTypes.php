<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Illuminate\Contracts\Routing\UrlRoutable;
use ReflectionNamedType;
use ReflectionParameter;
use ReflectionProperty;
use ReflectionType;

/** @internal */
final class RoutableTypes
{
    /**
     * The class of each variable that is declared as a model, by the variable's name.
     *
     * @param  array<ReflectionParameter|ReflectionProperty>  $variables
     * @return array<string, class-string>
     */
    public static function of(array $variables): array
    {
        $classes = [];

        foreach ($variables as $variable) {
            if ($class = self::classOf($variable->getType(), $variable->getDeclaringClass()?->name)) {
                $classes[$variable->name] = $class;
            }
        }

        return $classes;
    }

    /** @return class-string|null */
    public static function classOf(?ReflectionType $type, ?string $self = null): ?string
    {
        if (! $type instanceof ReflectionNamedType || $type->isBuiltin()) {
            return null;
        }

        return self::ifRoutable($type->getName() === 'self' ? $self : $type->getName());
    }

    /** @return class-string|null */
    public static function ifRoutable(mixed $class): ?string
    {
        return is_string($class) && is_subclass_of($class, UrlRoutable::class) ? $class : null;
    }
}
