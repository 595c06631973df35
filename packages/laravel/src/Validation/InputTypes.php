<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Validation;

use Illuminate\Routing\Route;
use Ziggy\Laravel\Generate\Action;
use Ziggy\Laravel\Output\Encode;
use Ziggy\Laravel\Source\Syntax;
use Ziggy\Laravel\Warnings;

/**
 * The types of the routes' bodies and queries, from their validation rules.
 *
 * @internal
 */
final class InputTypes
{
    /** @var list<string> The routes that take a body, and whose rules were not found. */
    public array $withoutRules = [];

    /** @var array<string> The members of the ValidatedInput interface, by route name. */
    private array $members = [];

    /** @param  array<Action>  $actions  By route name. */
    public function __construct(array $actions)
    {
        if (! Syntax::canBeRead()) {
            Warnings::add('to type request bodies from validation rules, run `composer require --dev nikic/php-parser:^5`.');

            return;
        }

        $syntax = new Syntax;
        $this->members = array_map(fn () => '', $actions);

        // In the order of their files, each is parsed once.
        $files = array_map(fn (Action $action) => $action->place()['file'] ?? '', $actions);
        asort($files);

        foreach (array_keys($files) as $name) {
            $route = $actions[$name]->route;
            $types = Warnings::attempt(fn () => self::read($actions[$name], $syntax), "the rules of '{$name}' are not read") ?? [];

            if ($types !== []) {
                $parts = array_map(fn (string $part) => "      {$part}: {$types[$part]};\n", array_keys($types));
                $this->members[$name] = '    '.Encode::forFile((string) $name).": {\n".implode('', $parts)."    };\n";
            }

            if ($route && self::methods($route)['body'] !== [] && ! isset($types['body'])) {
                $this->withoutRules[] = (string) $name;
            }
        }

        sort($this->withoutRules);
    }

    /** What stands ahead of `declare module`. */
    public function preamble(): string
    {
        $members = implode('', $this->members);

        return (preg_match('/\bany[;>]/', $members) ? "/* eslint-disable @typescript-eslint/no-explicit-any */\n" : '')
            .(preg_match('/\bMany</', $members) ? Shape::MANY."\n" : '');
    }

    public function interface(): string
    {
        $members = implode('', $this->members);

        return $members === '' ? '' : "  interface ValidatedInput {\n{$members}  }\n";
    }

    /** @return array<string, string> */
    private static function read(Action $action, Syntax $syntax): array
    {
        [$function, $route] = [$action->function(), $action->route];

        return $function === null || $route === null ? [] : array_filter(array_map(
            fn (array $methods) => Shape::typeOf(
                RequestUse::of($function, $action->controller(), $route, $methods, $syntax),
                array_diff($methods, ['GET', 'POST']) !== [],
                '      ',
            ),
            array_filter(self::methods($route)),
        ));
    }

    /** @return array{query: list<string>, body: list<string>} */
    private static function methods(Route $route): array
    {
        return [
            'query' => array_values(array_intersect($route->methods(), ['GET'])),
            'body' => array_values(array_diff($route->methods(), ['GET', 'HEAD', 'OPTIONS'])),
        ];
    }
}
