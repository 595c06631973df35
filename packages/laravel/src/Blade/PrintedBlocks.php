<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade;

use Illuminate\Http\Request;
use WeakMap;

/**
 * Counts the `@routes` blocks of the response being rendered.
 *
 * Tests send many requests to one container, so counts are kept by request. Queued jobs share
 * one request, so the binding is scoped as well.
 *
 * @internal
 */
final class PrintedBlocks
{
    /** @var WeakMap<Request, array<string, int>> */
    private WeakMap $counts;

    public function __construct()
    {
        $this->counts = new WeakMap;
    }

    /** @param  'script'|'json'  $kind */
    public function count(string $kind): int
    {
        return $this->counts[request()][$kind] ?? 0;
    }

    /** @param  'script'|'json'  $kind */
    public function add(string $kind): void
    {
        $this->counts[request()] = [...$this->counts[request()] ?? [], $kind => $this->count($kind) + 1];
    }

    public function reset(): void
    {
        $this->counts = new WeakMap;
    }
}
