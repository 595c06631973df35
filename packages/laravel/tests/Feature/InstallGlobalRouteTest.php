<?php

namespace Ziggy\Laravel\Tests\Feature;

use PHPUnit\Framework\Attributes\DataProvider;
use Ziggy\Laravel\Tests\Support\InstallCommandTestCase;

/** route() moves from `@routes` to the bundle only where no page can miss it. */
class InstallGlobalRouteTest extends InstallCommandTestCase
{
    private const ENTRY = 'resources/js/app.js';

    private const LAYOUT = 'resources/views/app.blade.php';

    private const OTHER = 'resources/views/other.blade.php';

    private const IMPORT = "import { ZiggyVue } from 'ziggy-js';\n";

    private const VITE = "@vite(['resources/css/app.css', 'resources/js/app.js', \"resources/js/{\$page['component']}.vue\"])";

    protected function setUp(): void
    {
        parent::setUp();

        $this->project->write(self::ENTRY, self::IMPORT)->write(self::LAYOUT, "@routes\n".self::VITE);
    }

    /** «…» is what is added. */
    public static function entries(): array
    {
        return [
            'another style' => ["\u{FEFF}«import \"ziggy-js/global\"\r\n»import a from \"ziggy-js/vue\"\r\n"],
            "the file's comments" => ["/// <reference types=\"vite/client\" />\n// @ts-nocheck\n«import 'ziggy-js/global';\n»// eslint-disable-next-line\n".self::IMPORT],
            'an import in another file' => ["«import 'ziggy-js/global';\n»import './plugins';"],
        ];
    }

    #[DataProvider('entries')]
    public function test_the_import_comes_first_in_the_entry(string $text): void
    {
        $this->project
            ->write(self::ENTRY, preg_replace('/«.*?»/su', '', $text))
            ->write('resources/js/plugins/index.ts', "export * from '@/links'; import '../app.js';")
            ->write('resources/js/links.ts', self::IMPORT."const a = () => route('a'); function b() { return [route('b')]; }");

        $this->assertStringEndsWith("Next, rebuild your assets: npm run build\n", $this->install());

        $this->assertSame(str_replace(['«', '»'], '', $text), $this->project->read(self::ENTRY));
        $this->assertTrue((require config_path('ziggy.php'))['skip-route-function']);
    }

    public function test_it_joins_the_changes_of_a_switch_and_can_be_undone_for_good(): void
    {
        $this->project
            ->write(self::ENTRY, "import route from '../../vendor/tightenco/ziggy';")
            ->write('config/ziggy.php', "<?php return ['skip-route-function' => false];");

        $this->install();

        $this->assertSame("import 'ziggy-js/global';\nimport route from 'ziggy-js';", $this->project->read(self::ENTRY));
        $this->assertSame(['encoding' => 'laravel', 'skip-route-function' => true], require config_path('ziggy.php'));

        $this->project->write('config/ziggy.php', "<?php return ['encoding' => 'laravel'];");
        $this->assertSame("Nothing to change.\n", $this->install());
    }

    public function test_calls_in_php_and_scripts_that_need_no_route_do_not_stop_it(): void
    {
        $this->project->write('public/menu.js', 'this.route(); open()')->write(self::OTHER, <<<'BLADE'
            {{-- @routes <script>route('a')</script> --}} @routes(json: true)
            <a href="{{ route('a') }}" @class(['on' => route('a') === ')'])>{!! route('b') !!}</a>
            <x-link :href="route('a', ['b' => 1])" /> @php $a = route('a'); @endphp <?php route('a') ?>
            <script src="https://cdn.test/a.js"></script> <script src="{{ asset('menu.js') }}?v=2"></script>
            BLADE);

        $this->assertStringContainsString("'skip-route-function' => true", $this->install());
    }

    public static function obstacles(): array
    {
        return [
            'an inline script' => [self::OTHER, "{{ route('a') }}\n<script>fetch(route('a'))</script>"],
            'a handler' => [self::OTHER, "\n<x-button onclick=\"location = window.route('a')\" />"],
            'Alpine' => [self::OTHER, "\n<a :class=\"route.current('a')\">"],
            'a classic script' => [self::OTHER, "\n<script src=\"{{ asset('legacy.js') }}\"></script>"],
            'a script that cannot be read' => [self::OTHER, "\n<script defer src=\"{{ \$script }}\"></script>"],
            'a view with no bundle' => ['resources/theme/pdf.blade.php', "\n@routes @vite('resources/css/app.css')"],
            'a view with another bundle' => [self::OTHER, "\n@routes @vite('resources/js/menu.js')"],
            'a bundle under a condition' => [self::LAYOUT, "\n@routes @auth ".self::VITE.' @endauth'],
            'a choice of bundles' => [self::LAYOUT, "\n@routes @vite(\$a ? 'resources/js/app.js' : 'b.js')"],
            'a module that may run first' => ['resources/js/menu.js', "\nexport default [{ href: route('a') }];", "import './menu';"],
            "a partial's own entry" => ['resources/js/widget.js', "\nfetch(route('a'));"],
            'PHP' => ['app/Pdf.php', "<?php\nBlade::render('<html>@routes</html>');"],
            'a setting from elsewhere' => ['config/ziggy.php', "<?php return ['encoding' => 'strict',\n'skip-route-function' => env('SKIP')];"],
        ];
    }

    #[DataProvider('obstacles')]
    public function test_it_names_the_line_that_stops_it(string $file, string $text, string $imports = ''): void
    {
        $this->project
            ->write(self::ENTRY, self::IMPORT.$imports)
            ->write('resources/js/menu.js', '')
            ->write('resources/views/widget.blade.php', "@vite('resources/js/widget.js')")
            ->write('public/legacy.js', "route('a')")
            ->write($file, $text);

        $output = $this->install();

        $this->assertStringContainsString("since {$file}:2 ", $output);
        $this->assertStringNotContainsString("'skip-route-function' => true", $output);
        $this->assertSame(self::IMPORT.$imports, $this->project->read(self::ENTRY));
    }

    public function test_a_bundle_without_the_library_gets_it_only_under_inertia(): void
    {
        $this->project->write(self::ENTRY, "import type { Config } from 'ziggy-js';");
        $this->assertStringNotContainsString('ziggy-js/global', $this->install());

        $this->project->write(self::LAYOUT, '@routes '.self::VITE.' @inertia');
        $this->project->write('node_modules/ziggy-js/package.json', '{ "exports": { ".": "./an-earlier-release.js" } }');
        $this->assertStringNotContainsString('ziggy-js/global', $this->install());

        unlink(base_path('node_modules/ziggy-js/package.json'));
        $this->assertStringContainsString('ziggy-js/global', $this->install());
    }
}
