<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Inertia;

use Ziggy\Laravel\Output\TableHash;
use Ziggy\Laravel\Ziggy;

/**
 * The routes of one request, read on first use.
 *
 * @internal
 */
final class Table
{
    /** @var array<mixed>|null */
    private ?array $routes = null;

    private ?string $hash = null;

    public function __construct(private Ziggy $ziggy) {}

    public function hash(): string
    {
        return $this->hash ??= TableHash::of($this->read());
    }

    /** Inertia searches every array for closures, and leaves an object alone. */
    public function routes(): object
    {
        return (object) $this->read();
    }

    /** @return array<mixed> */
    private function read(): array
    {
        return $this->routes ??= (array) $this->ziggy->jsonSerialize()['routes'];
    }
}
