<?php

namespace Ziggy\Laravel\Tests\Feature;

use PHPUnit\Framework\Attributes\DataProvider;
use Ziggy\Laravel\Tests\Support\InstallCommandTestCase;

class InstallRewritesTest extends InstallCommandTestCase
{
    private const OLD = 'vendor/tightenco/ziggy';

    /** In each text, OLD stands for the old path, «…» for what is deleted, and ‹…› for what becomes ziggy-js. */
    public static function files(): array
    {
        return [
            'an import' => ['resources/js/app.ts', "import { ZiggyVue } from '‹../../OLD›';\nimport './é';\n"],
            "Ziggy 1's files" => ['resources/js/app.js', "import a from \"‹../../OLD/dist/vue.m›\"\nimport b from '‹/OLD/src/js/›'\nimport c from '‹@/../../OLD/dist/index.esm.js›'"],
            'other ways to load' => ['resources/js/a.cjs', "require('‹../OLD›'); import(`‹../OLD›`); import '‹OLD›';\nexport {\n  route,\n} from /* x */ '‹../OLD›';"],
            'a component' => ['resources/js/vendor/A.vue', "<template>It's /** <a href=\"//a\">`</a></template>\n<script setup>\nimport { route } from '‹../OLD›';\n</script>\n"],
            'comments' => ['resources/js/a.js', "// import a from '../OLD';\n/*\nimport a from '../OLD';\n*/\nglob('./**/*.js');\nimport a from '‹../OLD›';"],
            'the last path' => ['tsconfig.json', "{\n  // Paths\n  \"paths\": {\n    \"@/*\": [\"./js/*\"]«,» // ours\n«    \"ziggy-js\": [\"./OLD\"]\n»  }\n}\n"],
            'the first path' => ['jsconfig.json', "{\n\t\"paths\": {\n\t\t«\"ziggy-js\": [\"./OLD\"], »/* was OLD */\n\t\t\"@/*\": [\"./js/*\"],\n\t},\n}"],
            'paths on several lines' => ['tsconfig.app.json', "{ \"paths\": {\n«  \"ziggy-js\": [\n    \"OLD/src/js/index.d.ts\"\n  ],\n  \"ziggy-js/*\": [\"OLD/*\"]\n»} }"],
            'one line' => ['tsconfig.json', '{"paths":{"a":["b"]«,"ziggy-js":["./OLD"]»}}'],
            'a Vite alias' => ['vite.config.js', "export default {\n  alias: {\n    '@': '/js',\n«    'ziggy-js': resolve(__dirname, 'OLD'),\n»  },\n};\n"],
            'a URL as an alias' => ['vite.config.mts', "alias = {« 'ziggy-js': fileURLToPath(new URL('./OLD', import.meta.url)),» a: 'b' };"],
            'a list of aliases' => ['vite.config.ts', "alias: [\n«  { find: 'ziggy-js', replacement: path.join(__dirname, 'vendor', 'tightenco', 'ziggy') },\n»  { find: '@', replacement: '/js' },\n]"],
            "Ziggy 1's files from npm" => ['resources/js/app.js', "import { ZiggyVue } from '‹ziggy-js/dist/vue›';\nimport a from '‹ziggy-js/src/js›';\nimport b from '‹../../node_modules/ziggy-js/dist/vue.m.js›';\nimport c from 'ziggy-js/vue';"],
            'an alias into npm' => ['vite.config.js', "alias = {\n«  ziggy: resolve('node_modules/ziggy-js/dist/vue.es.js'),\n  'ziggy-vue': 'ziggy-js/dist/vue',\n»};"],
            'the only alias' => ['vite.config.ts', "import a from 'a';\n«import { resolve } from 'node:path';\n»\nexport default {\n  plugins: [a('resolve')],\n«\n  resolve: {\n    alias: {\n      'ziggy-js': resolve(__dirname, 'OLD'),\n    },\n  },\n»};\n"],
            'the only alias of a list' => ['vite.config.js', "«import * as path from 'path'\n\n»export default { resolve: {« alias: [{ find: 'ziggy-js', replacement: path.resolve('OLD') }],» dedupe: [] } }"],
            'one of several imports' => ['vite.config.js', "import path«, { join }» from 'path';\nimport { «URL, »fileURLToPath } from 'url';\nx = { a: path.sep, b: fileURLToPath(a)«, alias: { ziggy: fileURLToPath(new URL(join('OLD'))) }» };"],
            'a made-up __dirname' => ['vite.config.mjs', "«import path from 'path';\nimport { fileURLToPath } from 'url';\n\nconst __filename = fileURLToPath(import.meta.url);\nconst __dirname = path.dirname(__filename);\n\n»export default {\n«  resolve: { alias: { ziggy: path.resolve(__dirname, 'OLD') } },\n»};"],
            'an import that is still used' => ['webpack.config.js', "const { resolve } = require('path');\nmodule.exports = {\n  root: `\${resolve('.')}`,\n  resolve: { alias: {\n    // Ours\n«    ziggy: resolve('OLD'),\n»  } },\n};"],
            'a Mix alias' => ['webpack.mix.js', "«const path = require('path');\n»mix.alias({\n«    ziggy: path.resolve('OLD/dist/vue'),\n»});\n"],
        ];
    }

    #[DataProvider('files')]
    public function test_only_the_reference_changes(string $file, string $text): void
    {
        $text = str_replace('OLD', self::OLD, $text);
        $before = str_replace(['«', '»', '‹', '›'], '', $text);
        $after = preg_replace(['/«.*?»/su', '/‹.*?›/u'], ['', 'ziggy-js'], $text);

        $forms = [
            'as it is' => fn ($text) => $text,
            'CRLF and a BOM' => fn ($text) => "\u{FEFF}".str_replace("\n", "\r\n", $text),
            'CR' => fn ($text) => strtr($text, "\n", "\r"),
            'Latin-1' => fn ($text) => mb_convert_encoding($text, 'ISO-8859-1', 'UTF-8'),
            'UTF-16' => fn ($text) => mb_convert_encoding("\u{FEFF}{$text}", 'UTF-16LE', 'UTF-8'),
        ];

        foreach ($forms as $name => $form) {
            $this->project->write($file, $form($before));
            $this->assertStringContainsString("Wrote {$file}: ", $this->install(), $name);
            $this->assertSame($form($after), $this->project->read($file), $name);
        }
    }

    public function test_the_imports_of_a_deleted_alias_follow_it(): void
    {
        $this->project
            ->write('webpack.mix.js', "mix.alias({ ziggy: path.resolve('".self::OLD."/dist') });")
            ->write('resources/js/a.js', "import route from 'ziggy'; import a from 'ziggy/vue'; import b from './ziggy'; use('ziggy');");

        $this->install();

        $this->assertSame(
            "import route from 'ziggy-js'; import a from 'ziggy-js'; import b from './ziggy'; use('ziggy');",
            $this->project->read('resources/js/a.js'),
        );
    }

    public function test_what_is_not_the_apps_reference_is_left_alone(): void
    {
        $this->install();
        $import = "import route from '../".self::OLD."';";
        foreach (['vendor/a/b.js', 'node_modules/a/b.js', 'public/build/a.js', 'bootstrap/ssr/a.js', 'README.md', '.pnp.cjs', 'api/vendor/a.js'] as $file) {
            $this->project->write($file, $import);
        }
        $this->project
            ->write('api/vendor/composer/installed.json', '{}')
            ->write('vite.config.js', "alias = { ziggy: resolve('resources/js/ziggy.js') };")
            ->write('Dockerfile', '# was '.self::OLD."\nCOPY node_modules/ziggy-js/dist/route.iife.js public")
            ->write('app/A.php', '<?php // was '.self::OLD)
            ->write('config/ziggy.php', "<?php return ['encoding' => 'laravel'];")
            ->write('resources/js/a.js', "import { Ziggy } from 'ziggy';");
        symlink(base_path(), base_path('resources/loop'));
        $before = $this->snapshot();

        $this->assertStringContainsString('Nothing to change.', $this->install());
        $this->assertSame($before, $this->snapshot());
    }

    public static function unknownUses(): array
    {
        return [
            'a Dockerfile' => ['Dockerfile', "FROM a\r\nCOPY OLD b\r\n"],
            'PHP' => ['app/A.php', "<?php\nbase_path('OLD/dist/route.umd.js');"],
            'a file with other exports' => ['resources/js/a.js', "/* OLD\n*/ import Router from '../OLD/src/js/Router.js';"],
            'a plain string' => ['resources/js/a.js', "\nconst paths = { ziggy: '../OLD' };"],
            'a type reference' => ['resources/js/a.d.ts', "\n/// <reference path=\"../OLD/src/js/index.d.ts\" />"],
            'one of two paths' => ['tsconfig.json', "{\n\"ziggy-js\": [\"./types\", \"./OLD\"] }"],
            'such a file from npm' => ['resources/js/a.js', "\nimport Router from 'ziggy-js/src/js/Router';"],
            'a conditional alias' => ['vite.config.js', "alias = {\n'ziggy-js': ci ? other : resolve('OLD') };"],
        ];
    }

    #[DataProvider('unknownUses')]
    public function test_it_names_a_reference_that_it_cannot_rewrite(string $file, string $text): void
    {
        $this->project->write($file, str_replace('OLD', self::OLD, $text))->write('resources/js/b.js', "import b from '../".self::OLD."';");
        $before = $this->snapshot();

        $output = $this->install(status: 1);

        $this->assertSame(1, substr_count($output, "- {$file}:"));
        $this->assertStringContainsString("- {$file}:2 refers to", $output);
        $this->assertStringContainsString('ziggy:install --from-ziggy` again', $output);
        $this->assertSame($before, $this->snapshot());
    }

    public function test_it_names_an_import_that_a_deleted_alias_would_leave_broken(): void
    {
        $this->project
            ->write('webpack.mix.js', "mix.alias({ ziggy: path.resolve('".self::OLD."/src/js') });")
            ->write('resources/js/a.js', "\nimport Router from 'ziggy/Router';");

        $this->assertStringContainsString("- resources/js/a.js:2 refers to 'ziggy/Router'", $this->install(status: 1));
    }

    public function test_a_dry_run_prints_the_changes_and_a_second_run_has_none(): void
    {
        $this->project->write('resources/js/<info>.js', "import a from '../".self::OLD."';");
        $before = $this->snapshot();

        $dry = $this->install('--dry-run');
        $this->assertSame($before, $this->snapshot());

        preg_match_all('/^Would write (.*)/m', $dry, $promised);
        preg_match_all('/^Wrote (.*)/m', $this->install(), $written);
        $this->assertSame($promised[1], $written[1]);
        $this->assertSame(
            ['resources/js/<info>.js', 'config/ziggy.php', 'resources/ziggy/route.iife.js'],
            array_map(fn ($line) => strstr($line, ':', true), $written[1]),
        );

        $after = $this->snapshot();
        $this->assertSame('Nothing to change.', trim($this->install()));
        $this->assertSame($after, $this->snapshot());
    }

    public function test_a_failed_write_changes_no_file(): void
    {
        $this->project->write('resources/js/app.js', "import a from '../".self::OLD."';");
        mkdir(config_path('ziggy.php'));
        $before = $this->snapshot();

        $this->assertStringContainsString('cannot write '.config_path('ziggy.php'), $this->install(status: 1));
        $this->assertSame($before, $this->snapshot());
    }
}
