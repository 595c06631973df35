<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Illuminate\Support\Arr;

/**
 * What `ziggy:install` ends with.
 *
 * @internal
 */
final class NextSteps
{
    /** By the name of Inertia's adapter. An entry has either its own `setup()` or, since Inertia 3, `withApp`. */
    private const INERTIA = [
        'vue3' => [
            'imports' => ["import { ZiggyVue } from 'ziggy-js/vue';"],
            'withApp' => 'withApp: (app) => app.use(ZiggyVue), // in createInertiaApp()',
            'setup' => '.use(ZiggyVue) // after .use(plugin)',
        ],
        'react' => [
            'imports' => ["import { usePage } from '@inertiajs/react';", "import { withZiggy } from 'ziggy-js/react';"],
            'withApp' => 'withApp: (app) => withZiggy(app, usePage), // in createInertiaApp()',
            'setup' => 'withZiggy(<App {...props} />, usePage) // around the element that setup() renders',
        ],
        'svelte' => [
            'imports' => ["import { usePage } from '@inertiajs/svelte';", "import { withZiggy } from 'ziggy-js/svelte';"],
            'withApp' => 'withApp: (context, { ssr, page }) => withZiggy(context, ssr ? page : usePage()), // in createInertiaApp()',
            'setup' => 'context: withZiggy(new Map(), usePage()), // beside props, in setup()',
            'server' => 'context: withZiggy(new Map(), page), // beside props, in setup()',
        ],
    ];

    /** @return list<string> For an app that uses routes in JavaScript already. */
    public static function toRebuild(JavaScriptHalf $javaScript): array
    {
        return array_values(array_filter([
            app()->configurationIsCached() ? 'The config is cached. Run `php artisan config:cache` again.' : null,
            ($build = $javaScript->buildCommand()) ? "Next, rebuild your assets: {$build}" : null,
        ]));
    }

    /** @return list<string> For a new one: the lines of the set-up for its stack. */
    public static function toSetUp(JavaScriptHalf $javaScript): array
    {
        $framework = Arr::first(array_keys(self::INERTIA), fn (string $name) => $javaScript->versionOf("@inertiajs/{$name}") !== null);
        $hasFramework = $framework !== null || array_filter(['vue', 'react', 'svelte'], fn (string $name) => $javaScript->versionOf($name) !== null);
        $viteConfig = Arr::first(glob(base_path('vite.config.*')) ?: []);

        // The plugin needs Vite 5.
        if (! $hasFramework || $viteConfig === null || preg_match('/^[\^~]?[1-4]\b/', (string) $javaScript->versionOf('vite'))) {
            return [
                ...self::step('Next, in the <head> of your layout, before your own scripts:', '@routes(external: true)'),
                ...self::step('Then, in any script:', "route('posts.show', 1)"),
            ];
        }

        return [
            ...self::step('Next, in '.basename($viteConfig).':', "import ziggy from 'ziggy-js/vite';", 'ziggy({ bundle: true }), // in plugins'),
            ...$framework === null ? [] : self::inertiaSteps($framework),
            ...self::step('Then, in any module:', "import { route } from 'ziggy-js';", "route('posts.show', 1)"),
        ];
    }

    /** @return list<string> */
    private static function inertiaSteps(string $framework): array
    {
        $lines = self::INERTIA[$framework];
        $steps = [];

        foreach (glob(resource_path('js/*.*')) ?: [] as $path) {
            $source = Token::blankComments((string) @file_get_contents($path));

            if (preg_match('/\bcreateInertiaApp\s*[(<]/', $source)) {
                $line = match (true) {
                    ! preg_match('/\bsetup\s*[(:]/', $source) => $lines['withApp'],
                    str_contains($source, 'createServer') => $lines['server'] ?? $lines['setup'],
                    default => $lines['setup'],
                };
                array_push($steps, ...self::step('In '.AppFiles::relative($path).':', ...[...$lines['imports'], $line]));
            }
        }

        return $steps ?: self::step('In the file that calls createInertiaApp():', ...[...$lines['imports'], $lines['withApp']]);
    }

    /** @return list<string> */
    private static function step(string $where, string ...$lines): array
    {
        return ['', $where, '', ...array_map(fn (string $line) => "    {$line}", array_values($lines))];
    }
}
