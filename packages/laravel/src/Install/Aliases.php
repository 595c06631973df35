<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

/**
 * Deletes the aliases and `paths` entries for Ziggy's directory from a bundler's or TypeScript's config.
 *
 * @internal
 */
final class Aliases
{
    /** @param  list<Token>  $tokens */
    private function __construct(private string $source, private array $tokens) {}

    public static function canStandIn(string $path): bool
    {
        return (bool) preg_match('/^[tj]sconfig.*\.json$|^(vite|vitest|webpack|rollup|rspack)\b.*\.[cm]?[jt]s$/', basename($path));
    }

    /** @param  list<string>  $names  Receives the names that were deleted. */
    public static function delete(string $source, array &$names): string
    {
        $config = new self($source, iterator_to_array(Token::withoutComments($source), false));

        foreach (array_keys($config->tokens) as $first) {
            if ($alias = $config->aliasAt($first)) {
                $names[] = $alias['name'];

                return self::delete($config->without($first, $alias['last']), $names);
            }
        }

        return $source;
    }

    /**
     * Reads `name: path`, or Vite's `{ find: name, replacement: path }`.
     *
     * @return array{name: string, last: int}|null
     */
    private function aliasAt(int $first): ?array
    {
        [$before, $head, $next] = [$this->tokens[$first - 1] ?? null, $this->tokens[$first], $this->tokens[$first + 1] ?? null];

        $isProperty = $before?->is('{', ',') && $next?->is(':') && stripos($head->text, 'ziggy') !== false;
        $isListed = $before?->is('[', ',') && $head->is('{') && $next?->is('find');
        if (! $isProperty && ! $isListed) {
            return null;
        }

        $last = $this->lastOfItem($first);
        $tokens = array_slice($this->tokens, $first, $last - $first + 1);
        $key = $tokens[$isListed ? 3 : 0] ?? $head;
        $name = $isListed ? $key->string() : $key->string() ?? $key->text;

        return $name !== null && self::isOldPath(array_slice($tokens, $isListed ? 4 : 2)) ? compact('name', 'last') : null;
    }

    /** @param  list<Token>  $value */
    private static function isOldPath(array $value): bool
    {
        $strings = array_filter(array_map(fn (Token $token) => $token->string(), $value), is_string(...));
        $path = (string) preg_replace('#[/\\\\]+#', '/', implode('/', $strings));
        $isObject = array_filter($value, fn (Token $token) => $token->is('{', '?')) !== [];

        return ! $isObject && preg_match('#^(?:[./]*|\$\{[^}]*\}/)vendor/tightenco/ziggy'.Imports::ENTRY.'\*?$#', $path);
    }

    /** The last token before the comma or bracket that ends the item. */
    private function lastOfItem(int $first): int
    {
        for ($index = $first, $depth = 0; $token = $this->tokens[$index] ?? null; $index++) {
            if ($depth === 0 && $token->is(',', '}', ']', ')')) {
                break;
            }

            $depth += match (true) {
                $token->is('{', '[', '(') => 1,
                $token->is('}', ']', ')') => -1,
                default => 0,
            };
        }

        return $index - 1;
    }

    /** The source without the item and one comma beside it. JSON allows none after the last item. */
    private function without(int $first, int $last): string
    {
        [$before, $after] = [$this->tokens[$first - 1], $this->tokens[$last + 1] ?? null];
        [$start, $end] = [$this->tokens[$first]->start, $this->tokens[$last]->end()];

        if ($after?->is(',')) {
            return self::cut(self::cut($this->source, $after->start, $after->end()), $start, $end);
        }

        $source = self::cut($this->source, $start, $end);

        return $before->is(',') ? substr_replace($source, '', $before->start, 1) : $source;
    }

    /** Cuts a range: with its line if that is then blank, or else with the spaces before it. */
    private static function cut(string $source, int $start, int $end): string
    {
        [$head, $tail] = [substr($source, 0, $start), substr($source, $end)];
        $trimmed = rtrim($head, " \t");

        if (! in_array(substr($trimmed, -1), ["\n", "\r"], true)) {
            return $trimmed.$tail;
        }

        return preg_match('/^[ \t]*(\r\n|\n|\r)/', $tail, $blank)
            ? $trimmed.substr($tail, strlen($blank[0]))
            : $head.ltrim($tail, " \t");
    }
}
