<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Symfony\Component\Process\ExecutableFinder;
use Symfony\Component\Process\Process;

/**
 * Tells an app that used tightenco/ziggy from a new one, after Composer has removed that package.
 *
 * @internal
 */
final class SignsOfZiggy
{
    /** The first sign, as a clause. */
    public static function find(OldReferences $references, JavaScriptHalf $javaScript): ?string
    {
        return match (true) {
            $references->foundIn !== null => "{$references->foundIn} referred to vendor/tightenco/ziggy",
            self::requiresOnlyZiggy(self::committedManifest()) => 'the committed composer.json requires tightenco/ziggy',
            // The remaining signs may be what an app has written since it installed this package.
            $javaScript->isOurs() => null,
            $javaScript->specifier() !== null => "package.json had Tighten's ziggy-js",
            str_contains((string) @file_get_contents(base_path('composer.json')), '"tightenco/ziggy"') => 'composer.json requires tightenco/ziggy',
            $references->classUsedIn !== null => "{$references->classUsedIn} uses its classes",
            is_file(config_path('ziggy.php')) => 'it has a config/ziggy.php with no encoding',
            default => null,
        };
    }

    private static function requiresOnlyZiggy(string $manifest): bool
    {
        return str_contains($manifest, '"tightenco/ziggy"') && ! str_contains($manifest, '"ziggy/laravel"');
    }

    private static function committedManifest(): string
    {
        if ((new ExecutableFinder)->find('git') === null) {
            return '';
        }

        $show = new Process(['git', 'show', 'HEAD:./composer.json'], base_path(), timeout: null);
        $show->run();

        return $show->getOutput();
    }
}
