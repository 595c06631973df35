<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Source;

use Closure;
use Illuminate\Http\Request;
use Illuminate\Support\Facades;
use ReflectionNamedType;
use ReflectionType;
use Symfony\Component\HttpFoundation\InputBag;

/**
 * An object that the source would make. It is never made.
 *
 * @internal
 */
final class Instance
{
    /**
     * @param  array<mixed>  $arguments  Those of its constructor.
     * @param  list<array{string, list<mixed>}>  $calls  A builder's methods in lower case, with their arguments.
     */
    public function __construct(
        public readonly string $class,
        public readonly array $arguments = [],
        public readonly array $calls = [],
    ) {}

    /** What the container would pass for this type. */
    public static function ofType(?ReflectionType $type): self|string
    {
        return $type instanceof ReflectionNamedType && ! $type->isBuiltin() ? new self($type->getName()) : Value::UNKNOWN;
    }

    /** The client's input under a dotted key, or with '', all of it. */
    public static function input(string $key): self
    {
        return new self(InputBag::class, [$key]);
    }

    /** Null if the value is no part of the input. */
    public static function inputKey(mixed $value): ?string
    {
        return $value instanceof self && $value->class === InputBag::class ? $value->arguments[0] ?? null : null;
    }

    /** @phpstan-assert-if-true =self $value */
    public static function isClosure(mixed $value): bool
    {
        return $value instanceof self && $value->class === Closure::class;
    }

    /**
     * Not one that the source makes from data of its own. It loads no class: a request's is loaded when the
     * action's parameters are read.
     *
     * @phpstan-assert-if-true =self $value
     */
    public static function isRequest(mixed $value): bool
    {
        $class = $value instanceof self && $value->arguments === [] ? $value->class : '';

        return $class === Facades\Request::class || (class_exists($class, false) && is_a($class, Request::class, true));
    }

    /** Whether code that is handed the value can reach all of the client's input. */
    public static function holdsAllInput(mixed $value): bool
    {
        return self::inputKey($value) === '' || self::isRequest($value);
    }

    public function is(string ...$classes): bool
    {
        return array_filter($classes, fn (string $class) => $this->class === $class || is_a($this->class, $class, true)) !== [];
    }

    /** @param  list<mixed>  $arguments */
    public function after(string $method, array $arguments): self
    {
        return new self($this->class, $this->arguments, [...$this->calls, [$method, $arguments]]);
    }
}
