<?php

namespace Ziggy\Laravel\Tests\Feature;

use Illuminate\Support\Facades\Blade;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Facades\URL;
use Illuminate\Support\Facades\Vite;
use Ziggy\Laravel\BladeRouteGenerator;
use Ziggy\Laravel\Tests\Support\TestCase;

class DirectiveTest extends TestCase
{
    private const SCRIPT = 'node_modules/ziggy-js/dist/route.iife.js';

    private const A = '{"a":{"uri":"a","methods":["GET","HEAD"]}}';

    private const B = '{"b":{"uri":"b","methods":["GET","HEAD"]}}';

    private const CONFIG_A = '{"url":"https:\/\/app.test","port":null,"defaults":{},"routes":'.self::A.',"encoding":"strict"}';

    protected function setUp(): void
    {
        parent::setUp();

        $this->project->write(self::SCRIPT, 'var route=1;');
        $this->registerRoutes('a', 'b', 'c');
        config(['ziggy.groups' => ['a' => ['a'], 'b' => ['b'], 'none' => []]]);
    }

    public function test_the_first_use_defines_and_later_ones_merge(): void
    {
        $this->assertSame(
            '<script type="text/javascript">const Ziggy='.self::CONFIG_A.';var route=1;</script> '
            .'<script type="text/javascript">Object.assign(Ziggy.routes,'.self::B.');</script> '
            .'<script type="text/javascript">Object.assign(Ziggy.routes,{});</script>',
            Blade::render("@routes('a') @routes('b') @routes('none')"),
        );
    }

    public function test_it_takes_no_group_or_several(): void
    {
        $this->assertSame(3, substr_count(Blade::render('@routes'), '"uri"'));
        $this->assertSame(2, substr_count(Blade::render("@routes(['a', 'b'])"), '"uri"'));
    }

    public function test_json_mode_prints_numbered_data_and_needs_no_function(): void
    {
        unlink(base_path(self::SCRIPT));

        $this->assertSame(
            '<script id="ziggy-routes-json" type="application/json">'.self::CONFIG_A.'</script> '
            .'<script id="ziggy-routes-json-2" type="application/json">{"routes":'.self::B.'}</script> '
            .'<script id="ziggy-routes-json-3" type="application/json">{"routes":{}}</script>',
            Blade::render("@routes('a', json: true) @routes('b', json: true) @routes('none', json: true)"),
        );
    }

    public function test_the_nonce_is_the_given_one_or_else_that_of_vite(): void
    {
        Vite::useCspNonce('vite');
        preg_match_all('/<script type="text\/javascript"(.*?)>/', Blade::render("@routes @routes(nonce: 'own') @routes('a', '') @routes"), $tags);

        $this->assertSame([' nonce="vite"', ' nonce="own"', '', ' nonce="vite"'], $tags[1]);
    }

    public function test_markup_stays_text(): void
    {
        $text = '</script><!--<script>"\'&';
        URL::defaults(['team' => $text]);
        Route::get('{x}', fn () => '')->where('x', $text)->name($text);
        $this->exportedRoutes();
        $this->project->write(self::SCRIPT, 'var route="</SCRIPT><!--",less=1<2;');

        $html = Blade::render('@routes(nonce: $text) @routes(nonce: $text) @routes(json: true) @routes(json: true)', ['text' => $text]);

        $this->assertSame(4, substr_count(strtolower($html), '</script'));
        $this->assertSame(4, substr_count($html, '<script'));
        $this->assertStringNotContainsString('<!--', $html);
        $this->assertStringContainsString('var route="\x3C/SCRIPT>\x3C!--",less=1<2;', $html);
        $this->assertSame(2, substr_count($html, ' nonce="&lt;/script&gt;&lt;!--&lt;script&gt;&quot;&#039;&amp;">'));

        preg_match('/const Ziggy=(.*);var route/', $html, $json);
        $config = json_decode($json[1], true);
        $this->assertSame([$text, $text], [$config['defaults']['team'], $config['routes'][$text]['wheres']['x']]);
    }

    public function test_each_request_gets_full_output_with_its_own_url_and_defaults(): void
    {
        Route::get('page/{locale}', function (string $locale) {
            URL::defaults(['locale' => $locale]);

            return Blade::render('@routes @routes(json: true)');
        });

        foreach (['one.test' => 'en', 'two.test' => 'fr'] as $host => $locale) {
            $this->get("http://{$host}/page/{$locale}")
                ->assertSee('const Ziggy={"url":"http:\/\/'.$host.'","port":null,"defaults":{"locale":"'.$locale.'"}', false)
                ->assertSee('var route=1;')
                ->assertSee('id="ziggy-routes-json"', false);
        }
    }

    public function test_each_queued_job_gets_full_output(): void
    {
        Blade::render('@routes');

        // What a queue worker does between jobs, which share one request.
        $this->app->forgetScopedInstances();

        $this->assertStringContainsString('const Ziggy=', Blade::render('@routes'));
    }

    public function test_an_error_page_gets_full_output_after_a_view_failed(): void
    {
        $this->project
            ->write('resources/views/broken.blade.php', '@routes {{ abort(403) }}')
            ->write('resources/views/errors/403.blade.php', '@routes');
        Route::get('broken', fn () => view('broken'));

        $this->get('broken')->assertForbidden()->assertSee('const Ziggy=');
    }

    public function test_the_generated_flag_still_starts_over(): void
    {
        Blade::render('@routes');
        BladeRouteGenerator::$generated = false;

        $this->assertStringContainsString('const Ziggy=', Blade::render('@routes'));
    }

    public function test_the_function_can_be_skipped(): void
    {
        unlink(base_path(self::SCRIPT));
        config(['ziggy.skip-route-function' => true]);

        $this->assertStringEndsWith('"strict"};</script>', Blade::render('@routes'));
    }

    public function test_the_function_can_come_from_a_configured_path(): void
    {
        $this->project->write('assets/route.js', 'var route=2;');
        config(['ziggy.route-function-path' => 'assets/route.js']);

        $this->assertStringEndsWith('var route=2;</script>', Blade::render('@routes'));
    }

    public function test_a_wrong_configured_path_is_named(): void
    {
        config(['ziggy.route-function-path' => 'assets/route.js']);

        $this->expectExceptionMessage('cannot read '.base_path('assets/route.js'));
        Blade::render('@routes');
    }

    public function test_a_missing_function_says_what_to_run_without_showing_a_token(): void
    {
        unlink(base_path(self::SCRIPT));
        $this->project->write('vendor/composer/installed.json', json_encode(['packages' => [
            ['name' => 'ziggy/laravel', 'source' => ['url' => 'https://user:token@git.test/ziggy.git']],
        ]]));

        $this->expectExceptionMessage('Run `npm install git+https://git.test/ziggy.git` in '.base_path());
        Blade::render('@routes');
    }
}
