<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use PhpToken;

/**
 * The app's config/ziggy.php.
 *
 * @internal
 */
final class ConfigFile
{
    private const SETTING = "'encoding' => 'laravel',";

    private string $path;

    private ?string $source;

    /** @var list<PhpToken> */
    private array $tokens;

    public function __construct()
    {
        $this->path = config_path('ziggy.php');
        $this->source = is_file($this->path) ? (string) @file_get_contents($this->path) : null;
        $this->tokens = array_values(array_filter(PhpToken::tokenize((string) $this->source), fn (PhpToken $token) => ! $token->isIgnorable()));
    }

    public function setsEncoding(): bool
    {
        foreach ($this->tokens as $index => $token) {
            // Deeper down it is the name of a group or of a route.
            if ($token->is(["'encoding'", '"encoding"']) && $this->depthAt($index) <= 1) {
                return true;
            }
        }

        return false;
    }

    /** Null if the file has no place that is sure to take the setting. */
    public function withLaravelEncoding(): ?Edit
    {
        $contents = $this->source === null ? self::published() : $this->withSetting($this->source);

        return $contents === null ? null : new Edit($this->path, $contents, [rtrim(self::SETTING, ',')]);
    }

    private static function published(): string
    {
        return str_replace("'encoding' => 'strict',", self::SETTING, (string) file_get_contents(__DIR__.'/../../config/ziggy.php'));
    }

    private function withSetting(string $source): ?string
    {
        $bracket = $this->returnedArray();
        if ($bracket === null) {
            return null;
        }

        // On a line of its own if the first entry has one, with that entry's line ending and indentation.
        $start = $bracket->pos + 1;
        $isOnLines = preg_match('/\G[ \t]*(?=(\r\n|\n|\r)(?:\s*[\r\n])?([ \t]*))/', $source, $layout, offset: $start);

        return $isOnLines
            ? substr_replace($source, $layout[1].($layout[2] ?: '    ').self::SETTING, $start + strlen($layout[0]), 0)
            : substr_replace($source, self::SETTING.' ', $start, 0);
    }

    /** The bracket that opens the array of the file's own `return`. */
    private function returnedArray(): ?PhpToken
    {
        foreach ($this->tokens as $index => $token) {
            if ($token->is(T_RETURN) && $this->depthAt($index) === 0) {
                [$first, $second] = array_slice($this->tokens, $index + 1, 2) + [$token, $token];

                return match (true) {
                    $first->is('[') => $first,
                    $first->is(T_ARRAY) => $second,
                    default => null,
                };
            }
        }

        return null;
    }

    private function depthAt(int $index): int
    {
        $before = array_slice($this->tokens, 0, $index);
        $count = fn (array $brackets) => count(array_filter($before, fn (PhpToken $token) => $token->is($brackets)));

        return $count(['[', '(', '{', '${', '#[']) - $count([']', ')', '}']);
    }
}
