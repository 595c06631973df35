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

    /** What package.json asks for under the name ziggy-js. */
    public function specifier(): ?string
    {
        $specifier = $this->manifest['dependencies']['ziggy-js'] ?? $this->manifest['devDependencies']['ziggy-js'] ?? null;

        return is_string($specifier) ? $specifier : null;
    }

    /** Ours comes from a URL or a path. A version or a tag names the package on the registry. */
    public function isOurs(): bool
    {
        return (bool) preg_match('#^(?!npm:|.*tighten(co)?/ziggy).*[:/]#', (string) $this->specifier());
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
            $this->manifest === null => 'package.json is not valid JSON in UTF-8. Correct it, and run this command again.',
            $this->origin === null && ! $this->isCurrent() => 'ziggy/laravel came from neither git nor a release, so its JavaScript half is unknown. '
                .'Add it yourself (npm install git+<repository-url>#release), and run this command again.',
            default => null,
        };
    }

    public function isCurrent(): bool
    {
        $specifier = (string) $this->specifier();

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
        $retry = "run `{$this->commandLine()}`, and then this command again.";

        if ((new ExecutableFinder)->find($command[0]) === null) {
            return "ziggy-js was not added, as {$command[0]} is not on the PATH. Where it is, {$retry}";
        }

        if ((new Process($command, base_path(), timeout: null))->run($print) !== 0) {
            return "ziggy-js was not added, as {$command[0]} failed. Correct what it reports above, {$retry}";
        }

        return $this->isPresent()
            ? null
            : "{$command[0]} left no built ziggy-js in node_modules, as happens when install scripts are off. ".self::USE_RELEASE;
    }

    /** @return list<string> */
    private function command(): array
    {
        return PackageManager::ofApp($this->manifest['packageManager'] ?? null)->addCommand(
            "ziggy-js@{$this->origin?->specifier}",
            asDev: isset($this->manifest['devDependencies']['ziggy-js']),
            needsBuild: RouteFunction::bundled() === null,
        );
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
