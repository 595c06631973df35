<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Output;

use Illuminate\Support\Collection;
use Stringable;
use Ziggy\Laravel\Ziggy;

/** The declaration file that `ziggy:generate --types` writes. */
class Types implements Stringable
{
    public function __construct(protected Ziggy $ziggy) {}

    public function __toString(): string
    {
        $members = '';

        foreach (Encode::inJavaScriptOrder($this->routes()->all()) as $name => $parameters) {
            $members .= '    '.Encode::forFile((string) $name).': '.Encode::forFile($parameters).";\n";
        }

        return <<<TS
        // Generated from the Laravel routes. Changes to this file are overwritten.
        import type { Config } from 'ziggy-js';

        declare module 'ziggy-js' {
          interface RouteList {
        {$members}  }
        }

        export declare const Ziggy: Config;

        TS;
    }

    /** @return Collection<array-key, Collection<int, array{name: string, required: bool, binding?: string, list?: bool, aliases?: non-empty-list<string>}>> */
    protected function routes(): Collection
    {
        return (new Collection($this->ziggy->toArray()['routes']))->map(
            fn (array $route) => (new Collection($route['parameters'] ?? []))->values()->map(fn (string $name) => [
                'name' => $name,
                'required' => ! str_contains($route['uri'], '{'.$name.'?}'),
                ...isset($route['bindings'][$name]) ? ['binding' => $route['bindings'][$name]] : [],
                ...in_array($name, $route['lists'] ?? [], true) ? ['list' => true] : [],
                ...array_filter(['aliases' => array_keys($route['aliases'] ?? [], $name, true)]),
            ]),
        );
    }
}
