<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

/**
 * What `ziggy:install` ends with.
 *
 * @internal
 */
final class NextSteps
{
    /** @return list<string> For an app that uses routes in JavaScript already. */
    public static function toRebuild(JavaScriptHalf $javaScript): array
    {
        return array_values(array_filter([
            app()->configurationIsCached() ? 'The config is cached. Run `php artisan config:cache` again.' : null,
            ($build = $javaScript->buildCommand()) ? "Next, rebuild your assets: {$build}" : null,
        ]));
    }

    /** @return list<string> For a new one. */
    public static function toSetUp(JavaScriptHalf $javaScript): array
    {
        return ['', 'Next, in the <head> of your layout, before your own scripts:', '', '    @routes(external: true)'];
    }
}
