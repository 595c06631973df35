<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

/**
 * Deletes the aliases and `paths` entries for Ziggy's directory from a bundler's or TypeScript's config, and what
 * only they needed, which a linter would report.
 *
 * @internal
 */
final class Aliases
{
    /** Of Node's modules for paths, whose loading has no effect. */
    private const IMPORT = <<<'REGEX'
        ~\b(?| import \s+ ([\w$\s,*{}]+?) \s* from \s* | (?:const|let|var) \s+ ([\w$\s,:{}]+?) \s* = \s* require\( )
            ['"] (?:node:)? (?:path|url) ['"] \)? (?![.\w)]) ;?~x
        REGEX;

    /** @var list<Token> */
    private array $tokens;

    private function __construct(private string $source)
    {
        $this->tokens = iterator_to_array(Token::withoutComments($source), false);
    }

    public static function canStandIn(string $path): bool
    {
        return (bool) preg_match('/^[tj]sconfig.*\.json$|^(vite|vitest|webpack|rollup|rspack)\b.*\.[cm]?[jt]s$/', basename($path));
    }

    /** @param  list<string>  $names  Receives the names that were deleted. */
    public static function delete(string $source, array &$names): string
    {
        $config = new self($source);

        foreach (array_keys($config->tokens) as $first) {
            if ($alias = $config->aliasAt($first)) {
                $names[] = $alias['name'];

                $deleted = substr($source, $config->tokens[$first]->start, $config->tokens[$alias['last']]->end() - $config->tokens[$first]->start);

                return self::delete(self::withoutUnused($config->withoutItem($first, $alias['last']), $deleted), $names);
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

        return ! $isObject && preg_match('#^(?:[./]*|\$\{[^}]*\}/)'.Imports::OLD_PACKAGE.Imports::ENTRY.'\*?$#', $path);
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

    /** An only item takes `alias: {}` with it, and that takes `resolve: {}`. */
    private function withoutItem(int $first, int $last): string
    {
        $close = $last + (($this->tokens[$last + 1] ?? null)?->is(',') ? 2 : 1);
        [$comma, $key, $colon, $open, $end] = array_map(fn (int $index) => $this->tokens[$index] ?? null, [...range($first - 4, $first - 1), $close]);

        $isOnlyItem = $open?->is('{', '[') && $end?->is('}', ']');
        $isInOption = $comma?->is('{', ',') && $colon?->is(':') && in_array($key?->string() ?? $key?->text, ['alias', 'resolve'], true);

        if (! $isOnlyItem || ! $isInOption) {
            return $this->without($first, $last);
        }

        // The app's comments stay, and so do the brackets around them.
        $option = substr($this->source, $open->start, $end->start - $open->start);

        return Token::blankComments($option) === $option ? $this->withoutItem($first - 3, $close) : $this->without($first, $last);
    }

    /** Deletes the declarations that only the deleted code used. */
    private static function withoutUnused(string $source, string $deleted): string
    {
        preg_match_all('/(?<![\w$.])[a-z_$][\w$]*/i', $deleted, $words);

        foreach (array_unique($words[0]) as $name) {
            $source = (new self($source))->countUses($name) === 1 ? self::withoutDeclaration($source, preg_quote($name)) : $source;
        }

        return $source;
    }

    /** As a variable, and not as a key or a member. */
    private function countUses(string $name): int
    {
        return count(array_filter($this->tokens, function (Token $token, int $index) use ($name) {
            [$before, $after] = [$this->tokens[$index - 1] ?? null, $this->tokens[$index + 1] ?? null];
            $isMember = $before?->is('.') && ! ($this->tokens[$index - 2] ?? null)?->is('.');

            return $token->is($name)
                ? ! $isMember && ! ($before?->is('{', ',') && $after?->is(':'))
                : $token->text[0] === '`' && str_contains($token->text, $name);
        }, ARRAY_FILTER_USE_BOTH));
    }

    private static function withoutDeclaration(string $source, string $name): string
    {
        $code = Token::blankComments($source);

        // An ES module has no __dirname but the one that it makes.
        if (preg_match("/\\bconst\\s+{$name}\\s*=[^;\\r\\n]*(?:import\\.meta|__filename)[^;,\\r\\n]*\\)(?:;|(?=[\\r\\n]))/", $code, $found, PREG_OFFSET_CAPTURE)) {
            [$statement, $start] = $found[0];

            return self::withoutUnused(self::cut($source, $start, $start + strlen($statement)), $statement);
        }

        preg_match_all(self::IMPORT, $code, $imports, PREG_SET_ORDER | PREG_OFFSET_CAPTURE);
        $item = "(?<![\\w$])(?:[\\w$*]+\\s*(?:\\sas\\s|:)\\s*)?{$name}(?![\\w$]|\\s+as\\b)";

        foreach ($imports as [[$statement, $start], [$names, $offset]]) {
            $rest = (string) preg_replace(["/{$item}\\s*,\\s*|(?:,\\s*)?{$item}/", '/,\s*\{\s*\}/'], '', $names);

            if ($rest !== $names) {
                return preg_match('/[\w$]/', $rest)
                    ? substr_replace($source, $rest, $offset, strlen($names))
                    : self::cut($source, $start, $start + strlen($statement));
            }
        }

        return $source;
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

        if (! preg_match('/(?:^|^\xEF\xBB\xBF|[\r\n])\z/', $trimmed)) {
            return $trimmed.$tail;
        }

        if (! preg_match('/^[ \t]*(\r\n|\n|\r)/', $tail, $blank)) {
            return $head.ltrim($tail, " \t");
        }

        [$newline, $tail] = [$blank[1], substr($tail, strlen($blank[0]))];

        // A formatter allows no two blank lines, and none at either end of a block.
        return match (true) {
            str_starts_with($tail, $newline) && preg_match("/(?:^|^\xEF\xBB\xBF|[{[]{$newline}|{$newline}{$newline})\\z/", $trimmed) => $trimmed.substr($tail, strlen($newline)),
            str_ends_with($trimmed, $newline.$newline) && preg_match('/^[ \t]*[}\]]/', $tail) => substr($trimmed, 0, -strlen($newline)).$tail,
            default => $trimmed.$tail,
        };
    }
}
