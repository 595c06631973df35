<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

/**
 * Points imports of Ziggy's own files at ziggy-js.
 *
 * @internal
 */
final class Imports
{
    /** The files of Ziggy 1 and 2 whose exports ziggy-js has. */
    public const ENTRY = '(?:/(?:dist|src/js))?(?:/(?:index|vue|react)(?:\.(?:m|es|esm))?(?:\.js|\.d\.ts)?)?/?';

    /**
     * @param  list<string>  $aliases  Names that stood for Ziggy's directory.
     * @param  list<string>  $changes
     */
    public static function rewrite(string $source, array $aliases, array &$changes): string
    {
        $names = array_map(fn (string $alias) => preg_quote($alias, '#'), $aliases);
        $old = '#^(?:'.implode('|', ['(?:[.@~/]*/|~)?vendor/tightenco/ziggy', ...$names]).')'.self::ENTRY.'$#';

        [$rewritten, $copied, $before] = ['', 0, ['', '']];

        foreach (Token::withoutComments($source) as $token) {
            $specifier = (string) $token->string();

            if (self::namesModule(...$before) && preg_match($old, $specifier)) {
                $rewritten .= substr($source, $copied, $token->start + 1 - $copied).'ziggy-js';
                $copied = $token->end() - 1;
                $changes[] = "'{$specifier}' is now 'ziggy-js'";
            }

            $before = [$before[1], $token->text];
        }

        return $rewritten.substr($source, $copied);
    }

    /** Whether a string after these two tokens is the name of a module. */
    private static function namesModule(string $first, string $second): bool
    {
        return $second === '('
            ? in_array($first, ['import', 'require', 'mock'], true)
            : in_array($second, ['from', 'import', 'module'], true);
    }
}
