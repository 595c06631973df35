<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Ziggy\Laravel\Blade\Health\Views;
use Ziggy\Laravel\Settings;

/**
 * Moves the global route() from `@routes`, which sends it with every page, to the bundle.
 *
 * A bundle is a module, and runs after the document's own scripts. So this is done only where none of them needs it.
 *
 * @internal
 */
final class GlobalRoute
{
    private const MODULE = 'ziggy-js/global';

    /** An import of the generator, a reset of its flag and a mention in backticks print nothing. */
    private const IN_PHP = '/BladeRouteGenerator(?!;|::\$generated)|(?<![\w`])@routes\b/';

    private const ENDINGS = ['', '.js', '.ts', '.jsx', '.tsx', '.mjs', '.vue', '.svelte', '/index.js', '/index.ts', '/index.jsx', '/index.tsx'];

    /** @var list<string> */
    private array $files;

    /** @var list<BladeView> The app's own views, and those of packages that have `@routes`. */
    private array $views;

    /** @var list<BladeView> */
    private array $viewsWithRoutes;

    /** @param  array<string, string>  $planned  The contents that some files are about to have, by path. */
    public function __construct(private array $planned)
    {
        $this->files = iterator_to_array(AppFiles::all(), false);
        $paths = array_unique([...preg_grep('/\.blade\.php$/', $this->files) ?: [], ...Views::withRoutes()]);

        $this->views = array_values(array_map(fn (string $path) => new BladeView($path), $paths));
        $this->viewsWithRoutes = array_values(array_filter($this->views, fn (BladeView $view) => $view->routesAt() !== null));
    }

    public function isWanted(): bool
    {
        if (config('ziggy.skip-route-function') || Settings::path('route-function-path') !== null) {
            return false;
        }

        // An app that has the import and yet prints route() has chosen so.
        return array_filter($this->viewsWithRoutes, $this->canTakeRoute(...))
            && ! array_filter($this->viewsWithRoutes, fn (BladeView $view) => in_array(self::MODULE, $this->importsOf($view), true));
    }

    /** The line that makes it unsafe, as a clause. */
    public function obstacle(): ?string
    {
        foreach ($this->viewsWithRoutes as $view) {
            if (! is_file((string) $view->firstEntry()) || ! $this->canTakeRoute($view)) {
                return "{$view->routesAt()} has @routes in a view that is not sure to load the bundle with @vite";
            }
        }

        foreach ($this->views as $view) {
            if ($call = $view->earlyCall()) {
                return $call;
            }
        }

        return $this->earlyModule() ?? $this->useInPhp();
    }

    /** @return list<Edit> */
    public function edits(): array
    {
        return array_map(function (string $entry) {
            $source = $this->read($entry);

            return new Edit($entry, $source->encode(Imports::prepend($source->text, self::MODULE)), ["'".self::MODULE."' defines route()"]);
        }, $this->firstEntries());
    }

    /** Its bundle has the library already, or it is Inertia's, and shows nothing without its bundle. */
    private function canTakeRoute(BladeView $view): bool
    {
        return $view->mountsInertia() || preg_grep('#^ziggy-js($|/)#', $this->importsOf($view));
    }

    /** A partial's entry may come first in the page, and a bundler may move an import to a chunk that runs before its entry. */
    private function earlyModule(): ?string
    {
        $others = array_filter($this->views, fn (BladeView $view) => $view->routesAt() === null);
        $modules = $this->modulesOf(array_merge($this->firstEntries(), ...array_map(fn (BladeView $view) => $view->entries(), $others)));

        foreach (array_diff(array_keys($modules), array_map(realpath(...), $this->firstEntries())) as $path) {
            if (($offset = self::callAtLoad($path, $text = $this->read($path)->text)) !== null) {
                return AppFiles::place($path, $text, $offset).' calls route() as it loads';
            }
        }

        return null;
    }

    private function useInPhp(): ?string
    {
        foreach (array_diff(preg_grep('/(?<!\.blade)\.php$/', $this->files) ?: [], [config_path('ziggy.php')]) as $path) {
            if (preg_match(self::IN_PHP, $text = $this->read($path)->text, $use, PREG_OFFSET_CAPTURE)) {
                return AppFiles::place($path, $text, $use[0][1]).' prints the routes outside a view';
            }
        }

        return null;
    }

    /** @return list<string> */
    private function firstEntries(): array
    {
        return array_values(array_unique(array_map(fn (BladeView $view) => (string) $view->firstEntry(), $this->viewsWithRoutes)));
    }

    /** @return list<string> */
    private function importsOf(BladeView $view): array
    {
        return array_merge(...array_values($this->modulesOf($view->entries())));
    }

    /**
     * @param  list<string>  $paths
     * @return array<string, list<string>> What these files import, and the app's files that they import, by path.
     */
    private function modulesOf(array $paths): array
    {
        for ($modules = []; $path = array_shift($paths);) {
            $path = (string) realpath($path);

            if (isset($modules[$path]) || ! is_file($path) || ! preg_match('/\.([cm]?[jt]sx?|vue|svelte)$/', $path)) {
                continue;
            }

            foreach ($modules[$path] = Imports::ofValues($this->read($path)->text) as $name) {
                // `@` is the alias that Laravel's Vite plugin defines.
                $base = str_starts_with($name, '@/') ? resource_path('js'.substr($name, 1)) : dirname($path)."/{$name}";
                $files = preg_match('#^(@|\.\.?)/#', $name) ? array_map(fn (string $ending) => $base.$ending, self::ENDINGS) : [];
                array_push($paths, ...array_slice(array_filter($files, is_file(...)), 0, 1));
            }
        }

        return $modules;
    }

    /** The offset of a call of the global that stands in no function. A component's code runs when it is used. */
    private static function callAtLoad(string $path, string $text): ?int
    {
        if (preg_match('/\.(vue|svelte)$/', $path) || preg_match('/\bimport\s[^;\'"]*\broute\b/', $text)) {
            return null;
        }

        [$blocks, $before] = [[], ''];

        foreach (Token::withoutComments($text) as $token) {
            if ($token->is('{', '(')) {
                $blocks[] = $before === '>' || ($token->is('{') && $before === ')');
            } elseif ($token->is('}', ')')) {
                array_pop($blocks);
            } elseif ($token->is('route') && ! in_array($before, ['.', '>'], true) && ! in_array(true, $blocks, true)
                && preg_match('/\G\s*[(.]/', $text, offset: $token->end())) {
                return $token->start;
            }

            $before = $token->text;
        }

        return null;
    }

    private function read(string $path): SourceText
    {
        return SourceText::decode($this->planned[$path] ?? (string) @file_get_contents($path));
    }
}
