<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Symfony\Component\Process\ExecutableFinder;
use Symfony\Component\Process\Process;
use Ziggy\Laravel\Blade\RouteFunction;

/**
 * The app's ziggy-js package.
 *
 * @internal
 */
final class JavaScriptHalf
{
    private const USE_RELEASE = 'Install the ready-built release, which needs no build: composer require ziggy/laravel:dev-release';

    /** @var array<mixed>|null */
    private ?array $manifest;

    public function __construct(private ?Origin $origin)
    {
        $this->manifest = AppFiles::json(base_path('package.json'));
    }

    /** What package.json asks for under this name. */
    public function versionOf(string $package): ?string
    {
        $specifier = $this->manifest['dependencies'][$package] ?? $this->manifest['devDependencies'][$package] ?? null;

        return is_string($specifier) ? $specifier : null;
    }

    /** Ours comes from a URL or a path. A version or a tag names the package on the registry. */
    public function isOurs(): bool
    {
        return (bool) preg_match('#^(?!npm:|.*tighten(co)?/ziggy).*[:/]#', (string) $this->versionOf('ziggy-js'));
    }

    /** Why the package cannot be added, with the fix. */
    public function obstacle(): ?string
    {
        if (! is_file(base_path('package.json'))) {
            return RouteFunction::bundled() || is_file(base_path(RouteFunction::APP_COPY))
                ? null
                : 'This copy of ziggy/laravel has no built script, and the app has no package.json to add one to. '.self::USE_RELEASE;
        }

        return match (true) {
            $this->manifest === null => 'package.json is not valid JSON in UTF-8. Correct it.',
            $this->origin === null && ! $this->isCurrent() => 'ziggy/laravel came from neither git nor a release, so its JavaScript half is unknown. '
                .'Add it yourself: npm install git+<repository-url>#release',
            default => null,
        };
    }

    public function isNeeded(): bool
    {
        return $this->manifest !== null && ! $this->isCurrent();
    }

    /** One that the app has added by itself may be older than this package. */
    public function willHaveGlobal(): bool
    {
        $installed = AppFiles::json(base_path('node_modules/ziggy-js/package.json'));

        return $this->manifest !== null && ($this->isNeeded() || ! isset($installed['exports']) || isset($installed['exports']['./global']));
    }

    /** Vite's apps call the script `build`, and those of Laravel Mix `prod` or `production`. */
    public function buildCommand(): ?string
    {
        $scripts = array_intersect(['build', 'prod', 'production'], array_keys((array) ($this->manifest['scripts'] ?? [])));

        return $this->manifest === null ? null : "{$this->manager()->value} run ".(reset($scripts) ?: 'build');
    }

    /** @return list<string> The paths that adding the package may write, outside node_modules. */
    public function files(): array
    {
        // pnpm keeps the permission to build in its workspace file.
        return array_map(base_path(...), ['package.json', 'pnpm-workspace.yaml', ...$this->manager()->lockfiles()]);
    }

    public function commandLine(): string
    {
        $quote = fn (string $word) => preg_match('~^[\w@%+=:,./#-]+$~', $word) ? $word : escapeshellarg($word);

        return implode(' ', array_map($quote, $this->command()));
    }

    /**
     * @param  callable(string, string): mixed  $print
     * @return string|null Why it failed, with the fix.
     */
    public function add(callable $print): ?string
    {
        $command = $this->command();
        $retry = "run `{$this->commandLine()}`.";

        if ((new ExecutableFinder)->find($command[0]) === null) {
            return "ziggy-js was not added, as {$command[0]} is not on the PATH. Where it is, {$retry}";
        }

        if (rescue(fn () => (new Process($command, base_path(), timeout: null))->run($print), 1, report: false) !== 0) {
            return "ziggy-js was not added, as {$command[0]} failed. Correct what it reports above, or with the options that your app needs, {$retry}";
        }

        return $this->isPresent()
            ? null
            : "{$command[0]} left no built ziggy-js in node_modules, as happens when install scripts are off. ".self::USE_RELEASE;
    }

    /** @return list<string> */
    private function command(): array
    {
        return $this->manager()->addCommand(
            "ziggy-js@{$this->origin?->specifier}",
            asDev: isset($this->manifest['devDependencies']['ziggy-js']),
            needsBuild: RouteFunction::bundled() === null,
        );
    }

    private function isCurrent(): bool
    {
        $specifier = (string) $this->versionOf('ziggy-js');

        if (! $this->isOurs() || ! $this->isPresent()) {
            return false;
        }

        return match (true) {
            // With no origin, there is no version to compare with.
            $this->origin === null, (bool) preg_match('#\bvendor/ziggy/laravel/?$#', $specifier) => true,
            $this->origin->commit !== null => str_ends_with($specifier, $this->origin->commit),
            default => $this->hasTheBundledScript(),
        };
    }

    private function manager(): PackageManager
    {
        return PackageManager::ofApp($this->manifest['packageManager'] ?? null);
    }

    private function hasTheBundledScript(): bool
    {
        [$installed, $bundled] = [RouteFunction::installed(), RouteFunction::bundled()];

        return $installed && $bundled && file_get_contents($installed) === file_get_contents($bundled);
    }

    /** Yarn's Plug'n'Play has no node_modules to look in. */
    private function isPresent(): bool
    {
        clearstatcache(true);

        return RouteFunction::installed() !== null || (RouteFunction::bundled() !== null && is_file(base_path('.pnp.cjs')));
    }
}
