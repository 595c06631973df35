<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Source;

use ReflectionNamedType;
use ReflectionType;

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
