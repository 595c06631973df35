<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Illuminate\Support\Str;
use PhpToken;

/**
 * An app's references to Ziggy's files: the edits that replace them, and those that no edit can.
 *
 * @internal
 */
final class OldReferences
{
    /** Also as `'vendor', 'tightenco', 'ziggy'`, or with backslashes. Then the files of its npm package. */
    private const REFERENCE = '#vendor\W{1,6}tightenco\W{1,6}ziggy|[\'"`]ziggy-js/(?:dist(?!/route\.iife)|src)\b|node_modules/ziggy-js/(?:src\b|dist/\w+\.(?:m|es|esm)\b)#';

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

    /** Whether a view has `@routes` or a script names ziggy-js: that is, the app is set up already. */
    public bool $isUsed = false;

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

        $this->isUsed = $this->isUsed || self::usesRoutes($path, $text);

        // Without its NULs, text in a wide encoding that has no mark is found too.
        $hasReference = preg_match(self::REFERENCE, str_replace("\0", '', $text));
        if (! $hasReference && ! Str::contains($text, $aliases)) {
            return;
        }

        if ($isScript) {
            $text = $this->rewrite($path, $source, $aliases);
            $this->reportImportsThrough($aliases, $path, $text);
        }

        if ($hasReference) {
            $this->foundIn ??= $file;
            $this->reportRemaining($file, self::blankComments($path, $text));
        }
    }

    private static function usesRoutes(string $path, string $text): bool
    {
        return str_ends_with($path, '.blade.php')
            ? str_contains($text, '@routes')
            : preg_match(self::SCRIPTS, $path) && preg_match('#(from|import|require\()\s*[\'"]ziggy-js[\'"/]#', $text);
    }

    /** A mention in a comment breaks nothing, and must not hold up the install. */
    private static function blankComments(string $path, string $text): string
    {
        $blank = fn (PhpToken $token) => $token->is([T_COMMENT, T_DOC_COMMENT]) ? preg_replace('/[^\r\n]+/', '', $token->text) : $token->text;

        return match (true) {
            (bool) preg_match(self::SCRIPTS, $path) => Token::blankComments($text),
            str_ends_with($path, '.php') => implode('', array_map($blank, PhpToken::tokenize($text))),
            default => (string) preg_replace('/^[ \t]*#[^\r\n]*/m', '', $text),
        };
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
        foreach ($matches[0] as [$reference, $offset]) {
            $line += substr_count($text, "\n", $counted, $offset - $counted);
            $counted = $offset;
            $this->problems[] = str_contains($reference, 'tightenco')
                ? "{$file}:{$line} refers to vendor/tightenco/ziggy, which is gone. Use 'ziggy-js', or vendor/ziggy/laravel."
                : "{$file}:{$line} refers to a file inside Tighten's ziggy-js, which this one replaces. Use 'ziggy-js'.";
        }
    }

    /** @param  list<string>  $aliases */
    private function reportImportsThrough(array $aliases, string $path, string $text): void
    {
        foreach (Imports::names($text) as $name) {
            if (Str::startsWith((string) $name->string(), array_map(fn (string $alias) => "{$alias}/", $aliases))) {
                $this->problems[] = AppFiles::place($path, $text, $name->start)." refers to {$name->text}, a file of Ziggy's that is gone. Use 'ziggy-js'.";
            }
        }
    }
}
