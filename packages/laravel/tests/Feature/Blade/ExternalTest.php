<?php

namespace Ziggy\Laravel\Tests\Feature\Blade;

use Illuminate\Routing\Route as LaravelRoute;
use Illuminate\Support\Facades\Blade;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Facades\URL;
use Illuminate\Support\Facades\Vite;
use Illuminate\Testing\TestResponse;
use PHPUnit\Framework\Attributes\TestWith;
use Ziggy\Laravel\BladeRouteGenerator;
use Ziggy\Laravel\Tests\Support\TestCase;
use Ziggy\Laravel\Ziggy;

class ExternalTest extends TestCase
{
    private const SCRIPT = 'node_modules/ziggy-js/dist/route.iife.js';

    private const IMMUTABLE = 'immutable, max-age=31536000, public';

    private const UNCACHED = 'no-store, private';

    protected function setUp(): void
    {
        parent::setUp();

        $this->project->write(self::SCRIPT, 'var route=1;');
        $this->registerRoutes('home', 'admin.users', 'secret');
        config(['app.key' => 'key', 'ziggy.except' => ['admin.*', 'secret'], 'ziggy.groups' => ['admin' => ['admin.*'], 'guest' => ['home']]]);
    }

    public function test_the_page_holds_at_most_600_bytes_whatever_the_size_of_the_table(): void
    {
        Vite::useCspNonce();
        URL::defaults(['locale' => 'en']);
        $blade = "@routes(external: true)@routes(['admin', 'guest'], external: true)";
        $small = $this->page($blade);

        $this->registerRoutes(...array_map(fn (int $number) => "admin.{$number}.show", range(1, 600)));

        $this->assertSame(strlen($small), strlen($this->page($blade)));
        $this->assertLessThanOrEqual(600, strlen($small));
        $this->assertSame(3, substr_count($small, ' nonce="'.Vite::cspNonce().'"></script>'));
    }

    public function test_the_table_and_the_function_are_immutable(): void
    {
        [$table, $function] = $this->addresses('@routes(external: true)');

        $this->assertSame(['home'], $this->namesIn($this->get($table)));
        $this->get($function)->assertContent('var route=1;');

        foreach ([$table, $function] as $address) {
            $response = $this->get("{$address}?v=1")
                ->assertHeader('Cache-Control', self::IMMUTABLE)
                ->assertHeader('Content-Type', 'application/javascript; charset=utf-8');

            $this->get($address, ['If-None-Match' => $response->headers->get('ETag')])->assertStatus(304)->assertContent('');
            $this->get($address, ['If-None-Match' => '"other"'])->assertOk();
            $this->call('HEAD', $address)->assertOk()->assertContent('');
        }
    }

    public function test_the_address_follows_the_table_and_not_the_request(): void
    {
        $before = $this->addresses('@routes(external: true)');

        URL::defaults(['team' => 'red']);
        URL::forceRootUrl('https://tenant.test');
        $this->assertSame($before, $this->addresses('@routes(external: true)'));
        $this->get($before[0])->assertDontSee(['"red"', 'tenant.test'], false);

        $this->registerRoutes('added');
        $this->assertNotSame($before[0], $this->addresses('@routes(external: true)')[0]);
    }

    public function test_the_config_key_switches_every_use_and_the_argument_outranks_it(): void
    {
        config(['ziggy.external' => true]);

        $this->assertCount(2, $this->addresses('@routes'));
        $this->assertCount(2, $this->addresses('@routes(json: true)'));
        $this->assertCount(0, $this->addresses('@routes(external: false)'));
        $this->assertCount(0, $this->addresses('@routes(null, null, false, false)'));

        // What a view that an earlier version compiled still calls.
        $this->assertCount(2, $this->addresses("<?php echo app('Tighten\Ziggy\BladeRouteGenerator')->generate(); ?>"));
    }

    public function test_each_use_has_the_table_of_its_groups_and_the_function_comes_once(): void
    {
        [$first, , $second, $third] = $all = $this->addresses("@routes('guest', external: true) @routes('admin', external: true) @routes(['guest', 'admin'], external: true)");

        $this->assertCount(4, $all);
        $this->assertSame(
            [['home'], ['admin.users'], ['home', 'admin.users']],
            array_map(fn (string $address) => $this->namesIn($this->get($address)), [$first, $second, $third]),
        );
    }

    public function test_the_function_can_be_skipped(): void
    {
        config(['ziggy.skip-route-function' => true]);

        $this->assertCount(1, $this->addresses('@routes(external: true)'));
    }

    public function test_an_edited_address_is_the_apps_to_answer(): void
    {
        [, , $hash, $groups, $signature] = explode('/', $this->addresses("@routes('guest', external: true)")[0]);
        [, , $adminHash, $adminGroups] = explode('/', $this->addresses("@routes('admin', external: true)")[0]);

        $this->get("/_ziggy/{$hash}/{$groups}/{$signature}")->assertOk();
        $this->post("/_ziggy/{$hash}/{$groups}/{$signature}")->assertNotFound();

        foreach (["{$hash}/{$adminGroups}", "{$adminHash}/{$groups}", "{$adminHash}/{$adminGroups}", "{$hash}/route"] as $edited) {
            $this->get("/_ziggy/{$edited}/{$signature}")->assertNotFound();
        }

        $this->get("/_ziggy/{$hash}/{$groups}")->assertNotFound();
    }

    public function test_an_address_lasts_as_long_as_its_key(): void
    {
        [$address] = $this->addresses('@routes(external: true)');

        config(['app.key' => 'another']);
        $this->get($address)->assertNotFound();

        config(['app.previous_keys' => ['key']]);
        $this->get($address)->assertOk();
    }

    public function test_with_no_key_it_says_so(): void
    {
        config(['app.key' => null]);

        $this->expectExceptionMessage('php artisan key:generate');
        $this->page('@routes(external: true)');
    }

    public function test_it_adds_no_route_and_is_not_swallowed_by_one(): void
    {
        Route::fallback(fn () => 'fallback');
        Route::any('{any}', fn () => 'catch-all')->where('any', '.*');

        $this->assertSame(['home'], $this->namesIn($this->get($this->addresses('@routes(external: true)')[0])));
        $this->assertCount(5, Route::getRoutes());
    }

    public function test_after_a_deploy_an_old_address_is_answered_uncached(): void
    {
        [$table, $function] = $this->addresses("@routes('admin', external: true)");
        $this->registerRoutes('admin.added', 'added');
        $this->project->write(self::SCRIPT, 'var route=2;');

        $response = $this->get($table)->assertHeader('Cache-Control', self::UNCACHED)->assertHeaderMissing('ETag');

        $this->assertSame(['admin.users', 'admin.added'], $this->namesIn($response));
        $this->get($function)->assertHeader('Cache-Control', self::UNCACHED)->assertContent('var route=2;');
    }

    public function test_with_debug_on_another_table_comes_with_a_warning(): void
    {
        [$address] = $this->addresses('@routes(external: true)');
        $this->registerRoutes('added');
        $this->get($address)->assertDontSee('console.warn');

        config(['app.debug' => true]);
        $this->get($address)->assertSee('console.warn("Ziggy: this is not the route table', false);
    }

    public function test_the_address_of_a_group_that_is_gone_gives_no_routes(): void
    {
        [$address] = $this->addresses("@routes('guest', external: true)");
        config(['ziggy.groups' => [], 'ziggy.except' => null]);

        $this->assertSame([], $this->namesIn($this->get($address)));
    }

    #[TestWith(['@routes(external: true)', 'const Ziggy=', 0])]
    #[TestWith(['@routes(json: true, external: true)', 'id="ziggy-routes-json"', 1])]
    public function test_a_request_that_changes_the_filter_gets_its_table_inline(string $blade, string $block, int $addresses): void
    {
        config(['ziggy.except' => null]);
        Route::get('page', function () use ($blade) {
            config(['ziggy.only' => ['home']]);

            return Blade::render($blade);
        });

        $html = $this->get('page')->assertSee([$block, '"home"'], false)->assertDontSee('secret')->getContent();

        $this->assertSame($addresses, substr_count($html, '/_ziggy/'));
    }

    public function test_a_request_that_adds_routes_gets_its_table_inline(): void
    {
        Route::get('page', function () {
            $this->registerRoutes('tenant');

            return Blade::render('@routes(external: true)');
        });

        $this->get('page')->assertSee('"uri":"tenant"', false);
    }

    public function test_a_proxys_prefix_is_part_of_the_address(): void
    {
        URL::forceRootUrl('https://app.test/shop');
        [$address] = $this->addresses('@routes(external: true)');
        URL::forceRootUrl(null);

        $this->assertStringStartsWith('/shop/_ziggy/', $address);
        $this->get($address)->assertOk();
        $this->get(substr($address, strlen('/shop')))->assertOk();
    }

    public function test_a_warm_process_does_not_rebuild_the_table(): void
    {
        $route = new class(['GET'], 'counted', ['as' => 'counted', fn () => '']) extends LaravelRoute
        {
            public int $reads = 0;

            public function parameterNames()
            {
                $this->reads++;

                return parent::parameterNames();
            }
        };
        Route::getRoutes()->add($route->setRouter(app('router'))->setContainer($this->app));
        [$address] = $this->addresses('@routes(external: true)');
        $route->reads = 0;

        $this->get($address)->assertSee('counted');
        $this->assertSame(0, $route->reads);

        Ziggy::clearRoutes();
        $this->get($address);
        $this->assertGreaterThan(0, $route->reads);
    }

    private function page(string $blade): string
    {
        BladeRouteGenerator::$generated = false;
        $this->app->instance('request', request()::create('https://app.test'));

        return Blade::render($blade);
    }

    private function addresses(string $blade): array
    {
        preg_match_all('/<script src="(.*?)"/', $this->page($blade), $sources);

        return $sources[1];
    }

    private function namesIn(TestResponse $script): array
    {
        return array_keys(json_decode(explode("\n", $script->assertOk()->getContent())[1], true)['routes']);
    }
}
