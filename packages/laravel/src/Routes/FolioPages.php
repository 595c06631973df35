<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Closure;
use Laravel\Folio\FolioManager;
use Laravel\Folio\FolioRoutes;
use Laravel\Folio\MountPath;
use Laravel\Folio\Pipeline\MatchedView;
use Symfony\Component\Finder\Finder;
use Throwable;
use Ziggy\Laravel\Warnings;

/**
 * Lists Folio's named pages as routes.
 *
 * @internal
 *
 * @phpstan-import-type Definition from RouteTable
 *
 * @phpstan-type Named array{mountPath: string, path: string, baseUri: string, domain: string|null}
 */
final class FolioPages
{
    /** @param  Closure(callable(): array<mixed>): list<string>  $exportedMiddleware */
    public function __construct(private RouteKeys $keys, private Closure $exportedMiddleware) {}

    public static function installed(): bool
    {
        return app()->bound(FolioRoutes::class);
    }

    /**
     * @param  list<string|int>  $taken  The names of ordinary routes, which Laravel's route() looks up first.
     * @return list<array{name: string|int, definition: Definition, linked: bool}>
     */
    public function inMatchingOrder(array $taken): array
    {
        $taken = array_flip($taken);
        $mounts = Warnings::attempt(fn () => array_values(app(FolioManager::class)->mountPaths()), "Folio's mounts are not known") ?? [];
        $ranked = [];

        foreach ($this->namedPages($mounts) as $name => $named) {
            $view = substr($named['path'], strlen($named['mountPath']));
            $directory = $this->resolve($named['mountPath']);

            // One directory may be mounted several times. Folio links to the last of them.
            $serving = array_filter($mounts, fn (object $mount) => realpath($mount->path) === $directory) ?: [count($mounts) => null];

            foreach ($serving as $index => $mount) {
                $last = $index === array_key_last($serving);
                $page = $last || $mount === null
                    ? new FolioPage($view, $named['baseUri'], $named['domain'])
                    : new FolioPage($view, $mount->baseUri, $mount->domain);

                $definition = Warnings::attempt(
                    fn () => $page->definition($this->keys, ($this->exportedMiddleware)(fn () => $this->middleware($named, $mount))),
                    "the Folio page '{$name}' is left out",
                );

                if ($definition !== null) {
                    $ranked[] = [
                        sprintf('%05d%s', $index, $page->rank()),
                        ['name' => $name, 'definition' => $definition, 'linked' => $last && ! isset($taken[$name])],
                    ];
                }
            }
        }

        usort($ranked, fn (array $a, array $b) => strcmp($a[0], $b[0]));

        return array_column($ranked, 1);
    }

    /**
     * Folio runs every page to learn its name, and gives up at the first that throws.
     *
     * @param  list<MountPath>  $mounts
     * @return array<Named>
     */
    private function namedPages(array $mounts): array
    {
        try {
            return app(FolioRoutes::class)->routes();
        } catch (Throwable) {
            $pages = [];
        }

        foreach ($mounts as $mount) {
            foreach (is_dir($mount->path) ? Finder::create()->in($mount->path)->name('*.blade.php')->files() : [] as $file) {
                $path = $file->getPathname();

                if ($name = Warnings::attempt(fn () => (new MatchedView($path, [], $mount->path))->name(), "the Folio page {$path} is left out")) {
                    $pages[$name] = ['mountPath' => $mount->path, 'path' => $path, 'baseUri' => $mount->baseUri, 'domain' => $mount->domain];
                }
            }
        }

        return $pages;
    }

    /**
     * @param  Named  $page
     * @param  MountPath|null  $mount
     * @return array<mixed>
     */
    private function middleware(array $page, ?object $mount): array
    {
        $view = new MatchedView($this->resolve($page['path']), [], $this->resolve($page['mountPath']));

        return array_unique(['web', ...$mount?->middleware->match($view) ?? [], ...$view->inlineMiddleware()], SORT_REGULAR);
    }

    /** Folio gives paths from the project's root. */
    private function resolve(string $path): string
    {
        return realpath(base_path($path)) ?: realpath($path) ?: $path;
    }
}
