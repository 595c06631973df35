<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Generator;

/**
 * Reads and changes what a script imports.
 *
 * @internal
 */
final class Imports
{
    /** Where Ziggy's files were. By its path in node_modules, a file that our package has too is fine. */
    public const OLD_PACKAGE = '(?:vendor/tightenco/ziggy|(?<![\w/])ziggy-js(?=/dist|/src)|node_modules/ziggy-js(?=/src|/dist/\w+\.(?:m|es|esm)\b))';

    /** The files of Ziggy 1 and 2 whose exports ziggy-js has. */
    public const ENTRY = '(?:/(?:dist|src/js))?(?:/(?:index|vue|react)(?:\.(?:m|es|esm))?(?:\.js|\.d\.ts)?)?/?';

    /**
     * Points the imports of Ziggy's own files at ziggy-js.
     *
     * @param  list<string>  $aliases  Names that stood for Ziggy's directory.
     * @param  list<string>  $changes
     */
    public static function rewrite(string $source, array $aliases, array &$changes): string
    {
        $names = array_map(fn (string $alias) => preg_quote($alias, '#'), $aliases);
        $old = '#^(?:'.implode('|', ['(?:[.@~/]*/|~)?'.self::OLD_PACKAGE, ...$names]).')'.self::ENTRY.'$#';

        [$rewritten, $copied] = ['', 0];

        foreach (self::names($source) as $token) {
            if (preg_match($old, (string) $token->string())) {
                $rewritten .= substr($source, $copied, $token->start + 1 - $copied).'ziggy-js';
                $copied = $token->end() - 1;
                $changes[] = "'{$token->string()}' is now 'ziggy-js'";
            }
        }

        return $rewritten.substr($source, $copied);
    }

    /** @return Generator<int, Token> The strings that name a module. */
    public static function names(string $source): Generator
    {
        $before = ['', ''];

        foreach (Token::withoutComments($source) as $token) {
            if ($token->string() !== null && self::namesModule(...$before)) {
                yield $token;
            }

            $before = [$before[1], $token->text];
        }
    }

    /** @return list<string> The modules that are loaded with this one: not those of `import()` or `import type`. */
    public static function ofValues(string $source): array
    {
        preg_match_all('/\b(?:import|export)\b(?!\s*type\b)(?:[\w$\s,*{}]*?\bfrom)?\s*[\'"]([^\'"]+)/', Token::blankComments($source), $names);

        return $names[1];
    }

    /** Makes this module the first import, in the style of the file. */
    public static function prepend(string $source, string $module): string
    {
        $code = Token::blankComments($source);
        $style = preg_match('/\b(?:import|from)\s*([\'"])[^\'"]*\1(;?)/', $code, $found) ? $found : ['', "'", ';'];
        $newline = preg_match('/\r\n?|\n/', $source, $found) ? $found[0] : "\n";

        // A file's own comments, such as `/// <reference>`, must stay on top. One about the next line must stay with it.
        preg_match('/^(?:\xEF\xBB\xBF)?\s*(?:(?:([\'"])use \w+\1;?|\/\/\/[^\r\n]*)\s*)*/', $code, $head);
        $head = (string) preg_replace('#//[^\r\n]*(?:next-line|@ts-ignore|@ts-expect-error)[^\r\n]*\s*\z#', '', substr($source, 0, strlen($head[0] ?? '')));

        return substr_replace($source, "import {$style[1]}{$module}{$style[1]}{$style[2]}{$newline}", strlen($head), 0);
    }

    /** Whether a string after these two tokens is the name of a module. */
    private static function namesModule(string $first, string $second): bool
    {
        return $second === '('
            ? in_array($first, ['import', 'require', 'mock'], true)
            : in_array($second, ['from', 'import', 'module'], true);
    }
}
