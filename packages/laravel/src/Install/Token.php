<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Generator;

/**
 * A piece of JavaScript, of JSON with comments, or of a component's file. Only as much of the language is
 * known as it takes to tell strings, comments and brackets apart. Nothing is rewritten in a doubtful place.
 *
 * @internal
 */
final class Token
{
    /** In a template's text, a stray quote misleads only to the end of its line, and a comment mark not into the script. */
    private const PATTERN = <<<'REGEX'
        ~\s*+\K(?:
            (?<comment>
                //(?!/\s*<reference) [^\r\n]*+
              | (?<![\w/\\*.]) /\* (?:[^*<]++|\*(?!/)|<(?!script))*+ \*/
              | <!-- (?:[^-]++|-(?!->))*+ -->
            )
          | '(?:[^'\\\r\n]++|\\.)*+' | "(?:[^"\\\r\n]++|\\.)*+" | `(?:[^`\\\r\n]++|\\.)*+`
          | [\w$]++ | ///? | .
        )~xsA
        REGEX;

    private function __construct(public readonly string $text, public readonly int $start, public readonly bool $isComment) {}

    /** @return Generator<int, self> */
    public static function all(string $source): Generator
    {
        for ($offset = 0; preg_match(self::PATTERN, $source, $match, PREG_OFFSET_CAPTURE, $offset); $offset = $token->end()) {
            yield $token = new self($match[0][0], $match[0][1], isset($match['comment']));
        }
    }

    /** @return Generator<int, self> */
    public static function withoutComments(string $source): Generator
    {
        foreach (self::all($source) as $token) {
            if (! $token->isComment) {
                yield $token;
            }
        }
    }

    /** Every other character keeps its place and its line. */
    public static function blankComments(string $source): string
    {
        [$blanked, $copied] = ['', 0];

        foreach (self::all($source) as $token) {
            if ($token->isComment) {
                $blanked .= substr($source, $copied, $token->start - $copied).preg_replace('/[^\r\n]/', ' ', $token->text);
                $copied = $token->end();
            }
        }

        return $blanked.substr($source, $copied);
    }

    public function end(): int
    {
        return $this->start + strlen($this->text);
    }

    public function is(string ...$texts): bool
    {
        return in_array($this->text, $texts, true);
    }

    /** What stands between the quotes, if this is a string. */
    public function string(): ?string
    {
        return strlen($this->text) > 1 && str_contains('\'"`', $this->text[0]) ? substr($this->text, 1, -1) : null;
    }
}
