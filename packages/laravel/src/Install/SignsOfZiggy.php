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
        $committed = json_decode(self::committedManifest(), true);

        return match (true) {
            $references->foundIn !== null => "{$references->foundIn} referred to its files",
            self::requires($committed, 'tightenco/ziggy') && ! self::requires($committed, 'ziggy/laravel') => 'the committed composer.json requires tightenco/ziggy',
            // The remaining signs may be what an app has written since it installed this package.
            $javaScript->isOurs() => null,
            $javaScript->versionOf('ziggy-js') !== null => "package.json had Tighten's ziggy-js",
            self::requires(AppFiles::json(base_path('composer.json')), 'tightenco/ziggy') => 'composer.json requires tightenco/ziggy',
            $references->classUsedIn !== null => "{$references->classUsedIn} uses its classes",
            is_file(config_path('ziggy.php')) => 'it has a config/ziggy.php with no encoding',
            default => null,
        };
    }

    private static function requires(mixed $manifest, string $package): bool
    {
        return data_get($manifest, "require.{$package}") !== null || data_get($manifest, "require-dev.{$package}") !== null;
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
