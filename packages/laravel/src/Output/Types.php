<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Output;

use Illuminate\Support\Collection;
use Stringable;
use Ziggy\Laravel\Generate\Action;
use Ziggy\Laravel\Validation\InputTypes;
use Ziggy\Laravel\Ziggy;

/** The declaration file that `ziggy:generate --types` writes. */
class Types implements Stringable
{
    private ?InputTypes $inputTypes = null;

    public function __construct(protected Ziggy $ziggy) {}

    public function __toString(): string
    {
        $routes = Encode::inJavaScriptOrder($this->routes()->all());
        $definitions = $this->ziggy->toArray()['routes'];
        $actions = array_intersect_key(Action::all(), $routes);
        $this->inputTypes = new InputTypes($actions);
        $preamble = $this->inputTypes->preamble();
        $preamble .= $preamble === '' ? '' : "\n";
        $members = '';

        foreach ($routes as $name => $parameters) {
            $members .= isset($definitions[$name]) ? self::docComment($definitions[$name], $actions[$name] ?? null) : '';
            $members .= '    '.Encode::forFile((string) $name).': '.Encode::forFile($parameters).";\n";
        }

        return <<<TS
        // Generated from the Laravel routes. Changes to this file are overwritten.
        import type { Config } from 'ziggy-js';

        {$preamble}declare module 'ziggy-js' {
          interface RouteList {
        {$members}  }
        {$this->inputTypes->interface()}}

        export declare const Ziggy: Config;

        TS;
    }

    /**
     * @internal
     *
     * @return list<string> Once the file is made: the routes that take any body.
     */
    public function routesWithoutRules(): array
    {
        return $this->inputTypes->withoutRules ?? [];
    }

    /** @param  array{uri: string, methods: array<string>, domain?: string}  $route */
    private static function docComment(array $route, ?Action $action): string
    {
        $parts = [implode('|', $route['methods']).' '.($route['domain'] ?? '').'/'.ltrim($route['uri'], '/'), ...$action ? [$action->label()] : []];

        // No text of the app's can end the code span, the line or the comment.
        $spans = preg_replace(['/[`\p{Cc}\x{2028}\x{2029}]/u', '#\*/#'], [' ', '*\\/'], Encode::asUtf8($parts));

        return '    /** `'.implode('` → `', $spans)."` */\n";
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
