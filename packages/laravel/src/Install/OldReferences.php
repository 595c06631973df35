<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Illuminate\Support\Str;

/**
 * An app's references to vendor/tightenco/ziggy: the edits that replace them, and those that no edit can.
 *
 * @internal
 */
final class OldReferences
{
    /** Also as `'vendor', 'tightenco', 'ziggy'`, or with backslashes. */
    private const REFERENCE = '/vendor\W{1,6}tightenco\W{1,6}ziggy/';

    private const SCRIPTS = '/\.([cm]?[jt]sx?|vue|svelte|jsonc?)$/';

    /** Prose, logs, and what a package manager keeps. */
    private const IGNORED = '/\.(md|txt|log|lock|lockb|map|tsbuildinfo)$|-lock\.(json|yaml)$|npm-shrinkwrap\.json$|\.pnp\.[\w.]+$/';

    /** @var list<Edit> */
    public array $edits = [];

    /** @var list<string> */
    public array $problems = [];

    /** A file that has a reference. */
    public ?string $foundIn = null;

    /** A PHP file that uses one of Ziggy's class names. */
    public ?string $classUsedIn = null;

    public function __construct()
    {
        $paths = preg_grep(self::IGNORED, [...AppFiles::all()], PREG_GREP_INVERT) ?: [];

        $aliases = [];
        foreach (array_filter($paths, Aliases::canStandIn(...)) as $path) {
            Aliases::delete(SourceText::decode((string) @file_get_contents($path))->text, $aliases);
        }
        $aliases = array_map(fn (string $name) => rtrim($name, '/*$'), $aliases);
        $aliases = array_values(array_diff($aliases, ['ziggy-js']));

        foreach ($paths as $path) {
            $this->read($path, $aliases);
        }
    }

    /** @param  list<string>  $aliases */
    private function read(string $path, array $aliases): void
    {
        [$file, $isScript] = [AppFiles::relative($path), (bool) preg_match(self::SCRIPTS, $path)];

        $bytes = @file_get_contents($path);
        if ($bytes === false) {
            array_push($this->problems, ...$isScript ? ["{$file} cannot be read. Check its permissions."] : []);

            return;
        }

        $source = SourceText::decode($bytes);
        $text = $source->text;

        if (str_ends_with($path, '.php') && preg_match('/\bTighten(co)?\\\\Ziggy\b/', $text)) {
            $this->classUsedIn ??= $file;
        }

        // Without its NULs, text in a wide encoding that has no mark is found too.
        $hasReference = preg_match(self::REFERENCE, str_replace("\0", '', $text));
        if (! $hasReference && ! Str::contains($text, $aliases)) {
            return;
        }

        if ($isScript) {
            $text = $this->rewrite($path, $source, $aliases);
        }

        if ($hasReference) {
            $this->foundIn ??= $file;
            $this->reportRemaining($file, $isScript ? self::blankComments($text) : $text);
        }
    }

    /** @param  list<string>  $aliases */
    private function rewrite(string $path, SourceText $source, array $aliases): string
    {
        $deleted = [];
        $text = Aliases::canStandIn($path) ? Aliases::delete($source->text, $deleted) : $source->text;

        $changes = array_map(fn (string $name) => "the alias '{$name}' is deleted", $deleted);
        $text = Imports::rewrite($text, $aliases, $changes);

        if ($changes !== []) {
            $this->edits[] = new Edit($path, $source->encode($text), $changes);
        }

        return $text;
    }

    private function reportRemaining(string $file, string $text): void
    {
        if ($file === 'package.json') {
            // The package manager replaces this entry.
            $text = (string) preg_replace('/"ziggy-js"[ \t]*:[ \t]*"[^"]*"/', '', $text);
        }

        $text = (string) preg_replace('/\r\n?/', "\n", str_replace("\0", '', $text));
        preg_match_all(self::REFERENCE, $text, $matches, PREG_OFFSET_CAPTURE);

        [$line, $counted] = [1, 0];
        foreach ($matches[0] as [, $offset]) {
            $line += substr_count($text, "\n", $counted, $offset - $counted);
            $counted = $offset;
            $this->problems[] = "{$file}:{$line} refers to vendor/tightenco/ziggy, which is gone. Use 'ziggy-js', or vendor/ziggy/laravel.";
        }
    }

    /** Keeps the line breaks, so that lines keep their numbers. */
    private static function blankComments(string $source): string
    {
        [$blanked, $copied] = ['', 0];

        foreach (Token::all($source) as $token) {
            if ($token->isComment) {
                $blanked .= substr($source, $copied, $token->start - $copied).preg_replace('/[^\r\n]+/', ' ', $token->text);
                $copied = $token->end();
            }
        }

        return $blanked.substr($source, $copied);
    }
}
