<?php

namespace Ziggy\Laravel\Tests\Feature;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Artisan;
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Facades\Route;
use Ziggy\Laravel\Tests\Support\Scratch;
use Ziggy\Laravel\Tests\Support\TestCase;

/** tests/types puts the types to tsc and to the validator. This is about the command. */
class TypesTest extends TestCase
{
    /** Classes stay loaded from one test to the next, so each test has a namespace of its own. */
    private string $namespace;

    private \Closure $autoloader;

    protected function setUp(): void
    {
        parent::setUp();

        $this->namespace = 'App'.bin2hex(random_bytes(4));
        spl_autoload_register($this->autoloader = function (string $class) {
            if (str_starts_with($class, $this->namespace) && is_file($file = app_path(class_basename($class).'.php'))) {
                require $file;
            }
        });
    }

    protected function tearDown(): void
    {
        spl_autoload_unregister($this->autoloader);

        parent::tearDown();
    }

    public function test_it_runs_none_of_the_apps_code(): void
    {
        config(['database.default' => 'memory', 'database.connections.memory' => ['driver' => 'sqlite', 'database' => ':memory:']]);
        DB::statement("create table users as select 'secret@example.test' as email");
        DB::enableQueryLog();

        $this->routeWithRequest('store', <<<'PHP'
            public function __construct() { exit('constructed'); }
            public function rules() { return ['owner' => ['required', 'string', Rule::in(\Illuminate\Support\Facades\DB::table('users')->pluck('email'))]]; }
            PHP);

        $this->assertStringContainsString("body: {\n        \"owner\": string;\n      };", $this->types());
        $this->assertSame([], DB::getQueryLog());
    }

    public function test_rules_and_actions_stay_out_of_the_module(): void
    {
        $this->routeWithRequest('store', "public function rules() { return ['hidden_field' => 'required']; }");

        $this->assertStringContainsString('hidden_field', $this->types());
        $this->assertDoesNotMatchRegularExpression('/hidden_field|Controller/', $this->project->read('resources/js/ziggy.js'));
    }

    public function test_a_file_that_does_not_parse_costs_only_its_own_routes_types(): void
    {
        $this->routeWithRequest('good', "public function rules() { return ['a' => 'required']; }");
        $this->routeWithRequest('request', 'public function rules( {');
        $this->routeWithRequest('controller', '');
        $this->writeClass('controllerController', '{ oops');

        $types = $this->types();
        $output = Artisan::output();

        $this->assertSame(1, substr_count($types, 'body: {'));
        $this->assertSame(3, substr_count($types, '[{"name":"id"'));
        $this->assertStringContainsString("the rules of 'request' are not read. ParseError", $output);
        $this->assertStringContainsString("the rules of 'controller' are not read. ParseError", $output);
    }

    public function test_rules_that_take_too_long_to_read_are_given_up(): void
    {
        $this->routeWithRequest('slow', 'const A = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]; public function rules() { '.str_repeat('foreach (self::A as $a) ', 9).'$b = 1; }');

        $this->assertStringNotContainsString('body', $this->types());
        $this->assertStringContainsString('over 200,000 steps', Artisan::output());
    }

    public function test_verbose_lists_the_routes_that_take_any_body(): void
    {
        Route::post('a', fn (Request $request) => $request->validate(['a' => 'required']))->name('ruled');
        Route::post('b', fn () => '')->name('unruled');
        Route::get('c', fn () => '')->name('page');

        $this->types();
        $this->assertStringNotContainsString('unruled', Artisan::output());

        $this->types('-v');
        preg_match_all('/any body: (.*)/', Artisan::output(), $listed);
        $this->assertSame(['unruled'], $listed[1]);
    }

    public function test_a_route_for_get_and_post_has_a_query_and_a_body(): void
    {
        Route::match(['get', 'post'], 'a', function (Request $request) {
            $request->validate($request->isMethod('post') ? ['a' => 'required|string'] : ['q' => 'string']);
        })->name('both');

        $this->assertStringContainsString(
            '"both": { query: { "q"?: string; }; body: { "a": string; }; };',
            preg_replace('/\s+/', ' ', $this->types()),
        );
    }

    public function test_a_uri_cannot_end_its_comment(): void
    {
        Route::get("a*/b`c\nd", fn () => '')->domain('{team}.app.test')->name('odd');

        $this->assertStringContainsString('/** `GET|HEAD {team}.app.test/a*\/b c d` → `Closure` */', $this->types());
    }

    public function test_lines_stand_only_in_the_map(): void
    {
        $this->routeWithRequest('store', '');
        $this->writeClass('storeController', "{\n\n public function store() {} }");
        $types = $this->types();

        // In the map, the third number of a segment is the line: 'G' is 3, counted from 0.
        $map = json_decode($this->project->read('resources/js/ziggy.d.ts.map'), true);
        $this->assertSame(['../../app/storeController.php'], $map['sources']);
        $this->assertStringContainsString(';AAGA,', $map['mappings']);
        $this->assertStringContainsString("/** `POST /store/{id}` → `{$this->namespace}\\storeController@store` */", $types);
    }

    public function test_without_the_parser_it_writes_the_routes_and_says_how_to_add_it(): void
    {
        $this->project->write('routes.php', "<?php app('router')->post('a', fn () => request()->validate(['a' => 'required']))->name('a');");
        $this->project->write('vendor/autoload.php', sprintf(<<<'PHP'
            <?php
            $loader = require %s;
            $loader->unregister();
            spl_autoload_register(fn ($class) => str_starts_with($class, 'PhpParser') || $loader->loadClass($class));
            PHP, var_export(Scratch::PACKAGE.'/vendor/autoload.php', true)));

        $output = $this->project->run(PHP_BINARY, 'artisan', 'ziggy:generate', '--types-only');

        $this->assertSame(1, substr_count($output, 'composer require --dev nikic/php-parser'));
        $this->assertStringContainsString("\"a\": [];\n  }\n}", $this->project->read('resources/js/ziggy.d.ts'));
    }

    private function routeWithRequest(string $name, string $members): void
    {
        $this->writeClass("{$name}Request", "extends \\Illuminate\\Foundation\\Http\\FormRequest { {$members} }");
        $this->writeClass("{$name}Controller", "{ public function store({$name}Request \$request) {} }");

        Route::post("{$name}/{id}", "{$this->namespace}\\{$name}Controller@store")->name($name);
    }

    private function writeClass(string $name, string $rest): void
    {
        $this->project->write("app/{$name}.php", "<?php namespace {$this->namespace}; use Illuminate\\Validation\\Rule;\nclass {$name} {$rest}");
    }

    private function types(string $options = ''): string
    {
        Route::getRoutes()->refreshNameLookups();
        $this->assertSame(0, Artisan::call("ziggy:generate --types {$options}"));

        return $this->project->read('resources/js/ziggy.d.ts');
    }
}
