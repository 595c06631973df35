<?php

namespace Ziggy\Laravel\Tests\Feature;

use PHPUnit\Framework\Attributes\DataProvider;
use Ziggy\Laravel\Tests\Support\InstallCommandTestCase;

class InstallNextStepsTest extends InstallCommandTestCase
{
    public static function stacks(): array
    {
        $plugin = ['in vite.config.ts:', 'ziggy({ bundle: true })'];
        $own = 'createInertiaApp({ setup({ App }) {} })';

        return [
            'Blade' => [['vite' => '^7.0'], [], ['@routes(external: true)']],
            'a Vite that is too old' => [['vite' => '^4.0.0', 'vue' => '^3'], [], ['@routes(external: true)']],
            'Vue alone' => [['vue' => '^3'], [], [...$plugin, "import { route } from 'ziggy-js';"]],
            'Inertia and Vue' => [['@inertiajs/vue3' => '^3'], ['app.ts' => 'createInertiaApp()'], [...$plugin, 'js/app.ts:', 'withApp: (app) => app.use(ZiggyVue)']],
            'Inertia and React' => [['@inertiajs/react' => '^2'], ['app.tsx' => $own, 'ssr.tsx' => $own], [...$plugin, 'js/app.tsx:', 'withZiggy(<App', 'js/ssr.tsx:', 'withZiggy(<App']],
            'Inertia and Svelte' => [['@inertiajs/svelte' => '^2'], ['app.js' => $own, 'ssr.js' => "createServer({$own})"], [...$plugin, 'new Map(), usePage()', 'new Map(), page']],
        ];
    }

    #[DataProvider('stacks')]
    public function test_a_new_app_is_given_the_lines_for_its_stack(array $packages, array $entries, array $lines): void
    {
        $this->project
            ->write('package.json', json_encode(['dependencies' => ['ziggy-js' => 'file:ours'], 'devDependencies' => $packages]))
            ->write('vite.config.ts', '');
        array_map(fn ($file, $text) => $this->project->write("resources/js/{$file}", $text), array_keys($entries), $entries);

        $this->assertMatchesRegularExpression('#'.implode('.*', array_map(preg_quote(...), $lines)).'#s', $this->install());
    }

    public function test_an_app_that_is_set_up_is_told_to_rebuild_with_its_own_script(): void
    {
        $this->project
            ->write('package.json', '{ "scripts": { "prod": "mix" }, "dependencies": { "ziggy-js": "file:ours" } }')
            ->write('yarn.lock', '')
            ->write('resources/views/app.blade.php', '@routes');

        $this->assertStringEndsWith("Ziggy is installed.\nNext, rebuild your assets: yarn run prod\n", $this->install());
    }
}
