<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use PhpToken;

/**
 * The app's config/ziggy.php, or the one that it would publish.
 *
 * @internal
 */
final class ConfigFile
{
    private string $path;

    private bool $exists;

    private string $source;

    /** @var list<PhpToken> */
    private array $tokens;

    /** @var list<string> */
    private array $changes = [];

    public function __construct()
    {
        $this->path = config_path('ziggy.php');
        $this->exists = is_file($this->path);
        $this->read((string) @file_get_contents($this->exists ? $this->path : __DIR__.'/../../config/ziggy.php'));
    }

    /** Where the app sets this key, if it does. */
    public function lineOf(string $key): ?int
    {
        $index = $this->exists ? $this->indexOf($key) : null;

        return $index === null ? null : $this->tokens[$index]->line;
    }

    /** False if the file has no place that is sure to take the setting. */
    public function set(string $key, string $value): bool
    {
        $index = $this->indexOf($key);
        $source = $index === null ? $this->withSetting("'{$key}' => {$value},") : $this->withValue($index, $value);

        if ($source !== null) {
            $this->read($source);
            $this->changes[] = "'{$key}' => {$value}";
        }

        return $source !== null;
    }

    public function edit(): ?Edit
    {
        return $this->changes === [] ? null : new Edit($this->path, $this->source, $this->changes);
    }

    private function read(string $source): void
    {
        $this->source = $source;
        $this->tokens = array_values(array_filter(PhpToken::tokenize($source), fn (PhpToken $token) => ! $token->isIgnorable()));
    }

    private function indexOf(string $key): ?int
    {
        foreach ($this->tokens as $index => $token) {
            // Deeper down it is the name of a group or of a route.
            if ($token->is(["'{$key}'", "\"{$key}\""]) && $this->depthAt($index) <= 1) {
                return $index;
            }
        }

        return null;
    }

    /** Only a value of one word is replaced: an expression is the app's own choice. */
    private function withValue(int $key, string $value): ?string
    {
        [$arrow, $old, $after] = array_slice($this->tokens, $key + 1, 3) + [null, null, null];

        return $arrow?->is(T_DOUBLE_ARROW) && $old?->is(['false', 'null', T_CONSTANT_ENCAPSED_STRING]) && $after?->is([',', ']', ')'])
            ? substr_replace($this->source, $value, $old->pos, strlen($old->text))
            : null;
    }

    private function withSetting(string $setting): ?string
    {
        $bracket = $this->returnedArray();
        if ($bracket === null) {
            return null;
        }

        // On a line of its own if the first entry has one, with that entry's line ending and indentation.
        $start = $bracket->pos + 1;
        $isOnLines = preg_match('/\G[ \t]*(?=(\r\n|\n|\r)(?:\s*[\r\n])?([ \t]*))/', $this->source, $layout, offset: $start);

        return $isOnLines
            ? substr_replace($this->source, $layout[1].($layout[2] ?: '    ').$setting, $start + strlen($layout[0]), 0)
            : substr_replace($this->source, "{$setting} ", $start, 0);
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
