<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Closure;
use Illuminate\Contracts\Routing\UrlRoutable;
use Illuminate\Database\Eloquent\Model;
use ReflectionClass;
use ReflectionMethod;
use Throwable;

/**
 * Finds the attribute that a class is bound by, running as little of the app's code as it can.
 *
 * @internal
 */
final class RouteKeys
{
    public const DEFAULT = 'id';

    /** Since Laravel 13, these attributes can name a model's key. */
    private const KEY_ATTRIBUTES = [
        'Illuminate\Database\Eloquent\Attributes\RouteKey',
        'Illuminate\Database\Eloquent\Attributes\Table',
    ];

    private const INITIALIZE = 'Illuminate\Database\Eloquent\Attributes\Initialize';

    /** @var array<class-string, string> */
    private array $names = [];

    /** @param  class-string  $class */
    public function of(string $class): string
    {
        return $this->names[$class] ??= $this->find(new ReflectionClass($class));
    }

    /** @param  ReflectionClass<object>  $class */
    private function find(ReflectionClass $class): string
    {
        // Making a model boots it, so that is done only when its key could be another.
        $mayChange = $class->isInstantiable() && $this->mayChangeKey($class);

        // The container may need a user or a tenant, and a constructor may need arguments.
        $ways = [
            ...$mayChange || app()->bound($class->name) ? [fn () => app($class->name)] : [],
            ...$mayChange ? [fn () => $class->newInstance(), $class->newInstanceWithoutConstructor(...)] : [],
        ];

        foreach ($ways as $make) {
            if ($name = $this->ask($make)) {
                return $name;
            }
        }

        return self::DEFAULT;
    }

    /** @param  Closure(): mixed  $make */
    private function ask(Closure $make): ?string
    {
        try {
            $instance = ModelBoots::undoneOnFailure($make);

            return $instance instanceof UrlRoutable ? $instance->getRouteKeyName() : null;
        } catch (Throwable) {
            return null;
        }
    }

    /** @param  ReflectionClass<object>  $class */
    private function mayChangeKey(ReflectionClass $class): bool
    {
        if (! $class->isSubclassOf(Model::class) || $class->getProperty('primaryKey')->class !== Model::class) {
            return true;
        }

        foreach ($class->getMethods() as $method) {
            if ($method->class !== Model::class && $this->maySetKey($method)) {
                return true;
            }
        }

        /** @var array<class-string> $sources */
        $sources = [$class->name, ...class_parents($class->name), ...class_uses_recursive($class->name)];

        foreach ($sources as $source) {
            foreach (str_starts_with($source, 'Illuminate\\') ? [] : (new ReflectionClass($source))->getAttributes() as $attribute) {
                if (in_array($attribute->getName(), self::KEY_ATTRIBUTES, true)) {
                    return true;
                }
            }
        }

        return false;
    }

    private function maySetKey(ReflectionMethod $method): bool
    {
        if (in_array($method->name, ['getRouteKeyName', 'getKeyName', '__construct'], true)) {
            return true;
        }

        // Laravel's own traits, such as SoftDeletes, leave the key alone.
        return (str_starts_with($method->name, 'initialize') || $method->getAttributes(self::INITIALIZE) !== [])
            && ! str_starts_with((string) $method->getFileName(), dirname((string) (new ReflectionClass(Model::class))->getFileName(), 3));
    }
}
