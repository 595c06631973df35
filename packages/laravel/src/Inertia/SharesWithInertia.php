<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Inertia;

/** @internal */
trait SharesWithInertia
{
    /**
     * Props to spread into Inertia's `share()`. In JavaScript, `fromInertia(page)` turns them into a config.
     *
     * @param  bool  $routes  False leaves the table out, for a front end that bundles the generated file.
     * @return array<string, mixed>
     */
    public function toInertia(bool $routes = true): array
    {
        // The props resolve later, and must not see a filter() that is called meanwhile.
        $props = new Props(clone $this, request());

        return $routes ? $props->withTable() : $props->withoutTable();
    }
}
