<?php

namespace Ziggy\Laravel\Tests\Feature;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Facades\URL;
use Inertia\Inertia;
use Inertia\Middleware;
use Inertia\ServiceProvider;
use PHPUnit\Framework\Attributes\DataProvider;
use Ziggy\Laravel\Tests\Support\TestCase;
use Ziggy\Laravel\Ziggy;

/** Through Inertia's own middleware and responses. tests/inertia has the client, and the older adapters. */
class InertiaTest extends TestCase
{
    /** @var callable(): array */
    private $share;

    protected function setUp(): void
    {
        parent::setUp();

        $this->app->register(ServiceProvider::class);
        $this->project->write('views/app.blade.php', '');
        $this->app['view']->addLocation("{$this->project->path}/views");

        $this->share = fn () => (new Ziggy)->toInertia();
        $this->app->instance('inertia.middleware', new class(fn () => ($this->share)()) extends Middleware
        {
            public function __construct(private $props) {}

            public function share(Request $request): array
            {
                return [...parent::share($request), ...($this->props)()];
            }
        });

        Route::get('page', function (Request $request) {
            URL::defaults($request->only('locale'));

            return Inertia::render('Page', ['posts' => [], 'tags' => []]);
        })->middleware('inertia.middleware');

        $this->registerRoutes('home', 'posts.index', 'admin.users');
    }

    /** The page as the client reads it. `$held` are earlier pages whose once props it still lists. */
    private function visit(array $held = [], array $partial = [], string $url = '/page'): array
    {
        $keys = array_merge(...array_map(fn (array $page) => array_keys($page['onceProps']), $held));

        return $this->get($url, array_filter([
            'X-Inertia' => 'true',
            'X-Inertia-Except-Once-Props' => implode(',', $keys),
            'X-Inertia-Partial-Component' => $partial ? 'Page' : null,
            'X-Inertia-Partial-Data' => $partial['only'] ?? null,
            'X-Inertia-Partial-Except' => $partial['except'] ?? null,
        ]))->assertOk()->json();
    }

    private function logOut(): void
    {
        $this->share = fn () => (new Ziggy)->filter('admin.*', include: false)->toInertia();
    }

    private function namesIn(array $page): ?array
    {
        return isset($page['props']['ziggyTable']) ? array_keys($page['props']['ziggyTable']['routes']) : null;
    }

    public function test_the_two_props_hold_the_whole_config(): void
    {
        config(['ziggy.absolute' => false]);
        ['ziggy' => $config, 'ziggyTable' => $table] = $this->visit(url: '/page?locale=de')['props'];

        $this->assertEquals([...(new Ziggy)->toArray(), 'table' => $table['hash']], [...$config, 'routes' => $table['routes']]);
    }

    public function test_only_a_whole_page_has_a_location(): void
    {
        $page = $this->get('/page?sort=title')->assertOk()->viewData('page');

        $this->assertSame(url('/page?sort=title'), $page['props']['ziggy']['location']);
        $this->assertArrayNotHasKey('location', $this->visit()['props']['ziggy']);
    }

    public function test_a_later_visit_carries_at_most_400_bytes_of_ours(): void
    {
        $this->registerRoutes(...array_map(fn (int $n) => "section{$n}.index", range(1, 600)));
        $url = 'https://a-tenant-with-a-long-name.staging.example.test:8443/page?locale=de&q='.str_repeat('x', 1000);
        $with = $this->visit([$this->visit()], url: $url);

        Inertia::flushShared();
        $this->share = fn () => [];
        $without = $this->visit(url: $url);

        $this->assertSame(['locale' => 'de'], $with['props']['ziggy']['defaults']);
        $this->assertLessThanOrEqual(400, strlen(json_encode($with)) - strlen(json_encode($without)));
    }

    public function test_other_defaults_or_another_host_do_not_bring_the_table_again(): void
    {
        $page = $this->visit([$this->visit(url: '/page?locale=en')], url: 'http://other.test/page?locale=de');

        $this->assertNull($this->namesIn($page));
        $this->assertSame('http://other.test', $page['props']['ziggy']['url']);
        $this->assertSame(['locale' => 'de'], $page['props']['ziggy']['defaults']);
    }

    public function test_the_table_comes_again_after_another_filter_and_after_a_deploy(): void
    {
        $member = $this->visit();
        $this->logOut();
        $guest = $this->visit([$member]);
        $this->assertSame(['home', 'posts.index'], $this->namesIn($guest));
        $this->assertNull($this->namesIn($this->visit([$guest])));

        Route::getRoutes()->getByName('home')->setUri('start');
        Ziggy::clearRoutes();
        $this->assertSame('start', $this->visit([$guest])['props']['ziggyTable']['routes']['home']['uri']);
    }

    public function test_groups_and_the_configured_filter_apply(): void
    {
        config(['ziggy.except' => ['posts.*'], 'ziggy.groups' => ['blog' => ['posts.*'], 'admin' => ['admin.*']]]);
        $this->assertSame(['home', 'admin.users'], $this->namesIn($this->visit()));

        $this->share = fn () => (new Ziggy(['blog', 'admin']))->toInertia();
        $this->assertSame(['posts.index', 'admin.users'], $this->namesIn($this->visit()));
    }

    public function test_an_empty_table_and_empty_defaults_are_objects(): void
    {
        $this->share = fn () => (new Ziggy)->filter('nothing')->toInertia();

        $this->get('/page', ['X-Inertia' => 'true'])->assertSee(['"defaults":{}', '"routes":{}'], escape: false);
    }

    public function test_a_response_that_is_no_page_does_not_read_the_routes(): void
    {
        $ziggy = new class extends Ziggy
        {
            public static bool $read = false;

            public function toArray(): array
            {
                self::$read = true;

                return parent::toArray();
            }
        };
        $this->share = fn () => $ziggy->toInertia();
        Route::post('save', fn () => redirect('page'))->middleware('inertia.middleware');

        $this->post('/save', headers: ['X-Inertia' => 'true'])->assertRedirect();
        $this->assertFalse($ziggy::$read);

        $this->visit();
        $this->assertTrue($ziggy::$read);
    }

    public static function partialReloads(): array
    {
        return [
            'only another prop' => [['only' => 'posts']],
            'only the config' => [['only' => 'ziggy']],
            'except another prop' => [['except' => 'tags']],
        ];
    }

    #[DataProvider('partialReloads')]
    public function test_a_partial_reload_brings_the_defaults_and_the_table_only_if_it_differs(array $partial): void
    {
        $member = $this->visit();
        $same = $this->visit([$member], $partial, '/page?locale=de');
        $this->assertNull($this->namesIn($same));
        $this->assertSame(['locale' => 'de'], $same['props']['ziggy']['defaults']);

        $this->logOut();
        $guest = $this->visit([$member], $partial);
        $this->assertSame(['home', 'posts.index'], $this->namesIn($guest));
        $this->assertArrayNotHasKey('tags', $guest['props']);
        $this->assertNull($this->namesIn($this->visit([$member, $guest], $partial)));
    }

    public function test_a_key_that_outlived_its_table_is_not_believed(): void
    {
        $member = $this->visit();
        $this->logOut();
        $guest = $this->visit([$member], ['only' => 'posts']);
        $this->assertNull($this->namesIn($this->visit([$member, $guest])));

        $this->share = fn () => (new Ziggy)->toInertia();
        $this->assertSame(['home', 'posts.index', 'admin.users'], $this->namesIn($this->visit([$member, $guest])));
    }

    public function test_a_client_without_once_props_gets_both_props_or_neither(): void
    {
        $ours = fn (array $partial) => array_values(preg_grep('/^ziggy/', array_keys($this->visit([], $partial)['props'])));

        $this->assertSame(['ziggy', 'ziggyTable'], $ours([]));
        $this->assertSame(['ziggy', 'ziggyTable'], $ours(['only' => 'ziggy']));
        $this->assertSame([], $ours(['only' => 'posts']));
    }

    public function test_without_routes_only_the_request_is_shared(): void
    {
        $this->share = fn () => (new Ziggy)->toInertia(routes: false);
        $props = $this->visit([], ['only' => 'posts'], '/page?locale=de')['props'];

        $this->assertArrayNotHasKey('ziggyTable', $props);
        $this->assertSame(['url' => url('/'), 'port' => null, 'defaults' => ['locale' => 'de'], 'encoding' => 'strict'], $props['ziggy']);
    }
}
