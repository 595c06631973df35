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

    public function test_the_first_use_defines_and_later_ones_add(): void
    {
        [$first, $second, $third] = explode('|NEXT|', Blade::render("@routes('a')|NEXT|@routes('b')|NEXT|@routes('none')"));

        $this->assertStringContainsString('const Ziggy='.self::CONFIG_A.';', $first);
        $this->assertStringEndsWith('var route=1;</script>', $first);
        $this->assertStringContainsString('const routes='.self::B.';', $second);
        $this->assertStringContainsString('const routes={};', $third);
        $this->assertStringNotContainsString('var route=1;', $second.$third);
    }

    public function test_generate_returns_one_script_and_nothing_else(): void
    {
        $this->assertMatchesRegularExpression(
            '#^<script type="text/javascript">((?!</script).)+</script>$#s',
            (new BladeRouteGenerator)->generate(),
        );
    }

    public function test_json_mode_prints_numbered_data_and_needs_no_function(): void
    {
        unlink(base_path(self::SCRIPT));

        preg_match_all(
            '#<script id="([^"]*)" type="application/json">(.*?)</script>#',
            Blade::render("@routes('a', json: true) @routes('b', json: 1) @routes('none', null, true)"),
            $scripts,
        );

        $this->assertSame(['ziggy-routes-json', 'ziggy-routes-json-2', 'ziggy-routes-json-3'], $scripts[1]);
        $this->assertSame([self::CONFIG_A, '{"routes":'.self::B.'}', '{"routes":{}}'], $scripts[2]);
        $this->assertSame('', $this->logged());
    }

    public function test_a_later_block_counts_its_positions_from_the_start_of_the_page(): void
    {
        $this->registerRoutes('7', 'd');
        config(['ziggy.groups' => ['first' => ['a', 'b'], 'second' => ['b', 'c', '7', 'd']]]);

        preg_match('/const routes=(.*?);/', Blade::render("@routes('first') @routes('second')"), $json);

        // The merged table is a, b, c, 7, d.
        $this->assertSame(3, json_decode($json[1], true)[7]['position']);
    }

    public function test_it_takes_no_group_or_several(): void
    {
        $this->assertSame(3, substr_count(Blade::render('@routes'), '"uri"'));
        $this->assertSame(2, substr_count(Blade::render("@routes(['a', 'b'])"), '"uri"'));
        $this->assertSame(1, substr_count(Blade::render("@routes(collect(['a']))"), '"uri"'));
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

        // A JSON block is followed by an empty script.
        $this->assertSame(6, substr_count(strtolower($html), '</script'));
        $this->assertSame(6, substr_count($html, '<script'));
        $this->assertStringNotContainsString('<!--', $html);
        $this->assertStringContainsString('var route="\x3C/SCRIPT>\x3C!--",less=1<2;', $html);
        $this->assertSame(2, substr_count($html, ' nonce="&lt;/script&gt;&lt;!--&lt;script&gt;&quot;&#039;&amp;">'));

        preg_match('/const Ziggy=(.*?);ZiggyPage/', $html, $json);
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

    public function test_the_generated_flag_still_starts_over(): void
    {
        Blade::render('@routes');
        BladeRouteGenerator::$generated = false;

        $this->assertStringContainsString('const Ziggy=', Blade::render('@routes'));
    }
}
