<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade\Health;

use Illuminate\Support\Arr;
use Illuminate\Support\Facades\Blade;
use Illuminate\View\FileViewFinder;
use Symfony\Component\Finder\Finder;
use Ziggy\Laravel\Blade\Directive;
use Ziggy\Laravel\Settings;

/**
 * Reads the app's views, because an app that uses only JSON mode, Inertia or a generated file needs no script.
 *
 * @internal
 */
final class Views
{
    private const JSON = '/\bjson\s*:\s*true\b|,.*,\s*true\s*$/is';

    private const EXTERNAL = '/\bexternal\s*:(?!\s*false\b)/i';

    private const INLINE = '/\bexternal\s*:\s*false\b/i';

    public static function needRouteFunction(): bool
    {
        foreach (self::withRoutes() as $path) {
            if (array_filter(Directive::usesIn(Blade::compileString((string) file_get_contents($path))), self::printsRouteFunction(...))) {
                return true;
            }
        }

        return false;
    }

    /** @return iterable<int, string> The paths of the views that mention `@routes`, those of packages too. */
    public static function withRoutes(): iterable
    {
        $finder = app('view')->getFinder();
        $directories = $finder instanceof FileViewFinder ? Arr::flatten([$finder->getPaths(), $finder->getHints()]) : [];

        foreach (array_filter($directories, is_dir(...)) as $directory) {
            foreach (Finder::create()->in($directory)->exclude('node_modules')->files()->name('*.blade.php')->contains('@routes') as $view) {
                yield $view->getPathname();
            }
        }
    }

    public static function printsRouteFunction(string $arguments): bool
    {
        return ! preg_match(self::JSON, $arguments)
            || preg_match(self::EXTERNAL, $arguments)
            || (Settings::external() && ! preg_match(self::INLINE, $arguments));
    }
}
