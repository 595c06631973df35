<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Ziggy\Laravel\Blade\Health\Views;

/**
 * What a view gives the browser: `@routes`, a bundle, and scripts of its own. It is read and not compiled, to keep its lines.
 *
 * @internal
 */
final class BladeView
{
    /** In a script that is not bundled. `this.route()` is another function, and `route.js` a file. */
    private const CALL = '/(?:(?<![\w$.\/-])|(?<=window\.|globalThis\.))route(?:\s*\(|\.(?!js\b)[a-z])|\bwindow\.route\b/';

    private const ARGUMENTS = <<<'REGEX'
        (?<arguments>\((?:[^()'"]++|'(?:[^'\\]++|\\.)*+'|"(?:[^"\\]++|\\.)*+"|(?&arguments))*+\))
        REGEX;

    private const PHP = '/(?<!@)\{\{.*?\}\}|\{!!.*?!!\}|@php(?!\s*\().*?@endphp|<\?(?:php|=).*?(?:\?>|\z)|\B@\w++[ \t]*'.self::ARGUMENTS.'/s';

    private const COMPONENT_TAG = '/<(?:x-|\w+:)(?:[^\'">]++|"[^"]*+"|\'[^\']*+\')*+>/';

    private string $source;

    public function __construct(private string $path)
    {
        $this->source = self::blank('/\{\{--.*?--\}\}/s', SourceText::decode((string) @file_get_contents($path))->text);
    }

    /** The file and line of the first `@routes` that prints route(). */
    public function routesAt(): ?string
    {
        foreach ($this->directives('routes') as $offset => $arguments) {
            if (Views::printsRouteFunction($arguments)) {
                return $this->at($offset);
            }
        }

        return null;
    }

    public function mountsInertia(): bool
    {
        return $this->directives('inertia') !== [] || str_contains($this->source, '<x-inertia::app');
    }

    /** @return list<string> The scripts that `@vite` names, in the order in which they run. */
    public function entries(): array
    {
        return array_merge(...array_map(self::scriptsIn(...), array_values($this->directives('vite'))));
    }

    /** The entry that runs first, if that is the same on every render. */
    public function firstEntry(): ?string
    {
        foreach ($this->directives('vite') as $offset => $arguments) {
            $isOnlyStyles = self::scriptsIn($arguments) === [] && ! str_contains($arguments, '$');

            if (! $isOnlyStyles) {
                $isPlain = preg_match('/^[\s[]*(?:([\'"])[^\'"$]+\.(?:s?css|sass|less)\1\s*,\s*)*([\'"])[^\'"$]+\2\s*(?:[,\]]|$)/', $arguments);

                return $isPlain && ! $this->isInBlock($offset) ? self::scriptsIn($arguments)[0] ?? null : null;
            }
        }

        return null;
    }

    /** The file and line of a script that may need route() before any bundle has run, and what it does. */
    public function earlyCall(): ?string
    {
        $html = self::blank(self::PHP, $this->source);

        // In a component's tag, a bound attribute is PHP.
        $html = (string) preg_replace_callback(self::COMPONENT_TAG, fn (array $tag) => self::blank('/\s:[\w.-]+=("[^"]*"|\'[^\']*\')/', $tag[0]), $html);

        if (preg_match(self::CALL, $html, $call, PREG_OFFSET_CAPTURE)) {
            return "{$this->at($call[0][1])} calls route()";
        }

        preg_match_all('/<script\b[^>]*?\ssrc=("(?:\{\{.*?\}\}|[^"])*"|\'(?:\{\{.*?\}\}|[^\'])*\')/is', $this->source, $sources, PREG_OFFSET_CAPTURE);

        foreach ($sources[1] as [$source, $offset]) {
            if (self::mayCallRoute(substr($source, 1, -1))) {
                return "{$this->at($offset)} loads a script that may call route()";
            }
        }

        return null;
    }

    /** Another site's script knows nothing of the app. One that cannot be read here may do anything. */
    private static function mayCallRoute(string $source): bool
    {
        if (preg_match('#^(https?:)?//#i', $source)) {
            return false;
        }

        $address = (string) preg_replace('/^\{\{\s*(?:asset|secure_asset|url|mix)\(([\'"])([^\'"$]+)\1\)\s*\}\}/', '$2', $source);
        $file = public_path(ltrim(explode('?', $address)[0], '/'));

        return ! is_file($file) || preg_match(self::CALL, (string) @file_get_contents($file));
    }

    /** @return list<string> */
    private static function scriptsIn(string $arguments): array
    {
        preg_match_all('/(?<=[\'"])[^\'"${}]+\.[cm]?[jt]sx?(?=[\'"])/', $arguments, $names);

        return array_map(fn (string $name) => base_path(ltrim($name, '/')), $names[0]);
    }

    /** @return array<int, string> The arguments of each use, by its offset. */
    private function directives(string $name): array
    {
        preg_match_all("/(?<![\\w@])@{$name}\\b(?:[ \\t]*".self::ARGUMENTS.')?/s', $this->source, $uses, PREG_SET_ORDER | PREG_OFFSET_CAPTURE);

        return array_column(array_map(fn (array $use) => [$use[0][1], substr($use['arguments'][0] ?? '', 1, -1)], $uses), 1, 0);
    }

    /** As between `@if` and `@endif`. */
    private function isInBlock(int $offset): bool
    {
        preg_match_all('/\B@end(\w+)/', substr($this->source, $offset), $ends);

        foreach (array_count_values($ends[1]) as $name => $count) {
            if ($count > preg_match_all("/\\B@{$name}\\b/i", substr($this->source, $offset))) {
                return true;
            }
        }

        return false;
    }

    private function at(int $offset): string
    {
        return AppFiles::place($this->path, $this->source, $offset);
    }

    /** Every other character keeps its place. */
    private static function blank(string $pattern, string $text): string
    {
        return preg_replace_callback($pattern, fn (array $match) => (string) preg_replace('/[^\r\n]/', ' ', $match[0]), $text) ?? $text;
    }
}
