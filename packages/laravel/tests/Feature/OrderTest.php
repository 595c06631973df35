<?php

namespace Ziggy\Laravel\Tests\Feature;

use Illuminate\Http\Request;
use Illuminate\Routing\CompiledRouteCollection;
use Illuminate\Support\Facades\Route;
use Ziggy\Laravel\Tests\Support\TestCase;
use Ziggy\Laravel\Ziggy;

class OrderTest extends TestCase
{
    public function test_routes_keep_their_order_with_fallbacks_last(): void
    {
        Route::fallback(fn () => '')->name('missing');
        $this->registerRoutes('b', 'a');

        $this->assertSame(['b', 'a', 'missing'], $this->names());
    }

    public function test_a_route_that_takes_over_a_uri_takes_its_place(): void
    {
        Route::get('a', fn () => '')->name('replaced');
        Route::get('{page}', fn () => '')->name('page');
        Route::any('a', fn () => '')->name('replacement');

        $this->assertSame(['replacement', 'replaced', 'page'], array_keys($this->exportedRoutes()));
        $this->assertSame('replacement', Route::getRoutes()->match(Request::create('/a'))->getName());
    }

    public function test_a_name_used_twice_stands_for_the_route_that_laravel_builds(): void
    {
        Route::get('first', fn () => '')->name('twice');
        Route::get('second', fn () => '')->name('twice');

        $this->assertSame('/'.$this->exportedRoutes()['twice']['uri'], route('twice', absolute: false));
    }

    public function test_every_route_of_one_name_keeps_its_place(): void
    {
        Route::domain('one.test')->get('home', fn () => '')->name('home');
        Route::domain('two.test')->get('{page}', fn () => '')->name('page');
        Route::domain('three.test')->get('home', fn () => '')->name('home');
        ['home' => $home, 'page' => $page] = $this->exportedRoutes();

        // Laravel links to the first since version 12, and to the last before.
        $linked = parse_url(route('home'), PHP_URL_HOST);
        [$domain, $position] = $linked === 'one.test' ? ['three.test', 2] : ['one.test', 0];

        $this->assertSame($linked, $home['domain']);
        $this->assertSame([['uri' => 'home', 'methods' => ['GET', 'HEAD'], 'domain' => $domain, 'position' => $position]], $home['others']);
        $this->assertSame($linked === 'one.test' ? ['home', 'page'] : ['page', 'home'], $this->names());
        $this->assertArrayNotHasKey('position', $home + $page);
    }

    public function test_the_unnamed_routes_of_a_named_group_stay_on_the_server(): void
    {
        Route::name('admin.')->group(fn () => [Route::get('a', fn () => ''), Route::get('b', fn () => '')]);

        $this->assertArrayNotHasKey('others', $this->exportedRoutes()['admin.']);
    }

    public function test_a_numeric_name_says_its_place(): void
    {
        Route::fallback(fn () => '')->name('404');
        $this->registerRoutes('a', '7', 'b', '1.5');

        $this->assertSame([7 => 1, 404 => 4], $this->positions(new Ziggy));
    }

    public function test_filters_close_the_gaps(): void
    {
        foreach (['a', '1', 'b', '1', 'c', '2'] as $index => $name) {
            Route::get("{$index}", fn () => '')->name($name);
        }

        $this->exportedRoutes();
        config(['ziggy.except' => 'a']);
        $ziggy = new Ziggy;

        $this->assertEqualsCanonicalizing([0, 2, 4], $this->positions($ziggy));
        $this->assertEqualsCanonicalizing([0, 1, 3], $this->positions($ziggy->filter('b', include: false)));
        $this->assertSame([2 => 1], $this->positions($ziggy->filter('1', include: false)));
    }

    public function test_route_cache_changes_nothing(): void
    {
        $this->project->write('routes.php', file_get_contents(__DIR__.'/../Fixtures/routes.php').<<<'PHP'
            Route::name('group.')->group(function () {
                Route::get('unnamed/1', fn () => '');
                Route::get('unnamed/2', fn () => '');
            });
            PHP);
        $this->project->write('config/ziggy.php', "<?php return ['middleware' => true, 'except' => 'group.'];");
        $this->refreshApplication();
        $before = (new Ziggy)->toJson(JSON_PRETTY_PRINT);

        $this->cacheRoutes();

        $this->assertStringContainsString('"admin.posts.destroy"', $before);
        $this->assertSame($before, (new Ziggy)->toJson(JSON_PRETTY_PRINT));
    }

    public function test_routes_added_beside_cached_ones_come_after_them_and_before_the_fallback(): void
    {
        $this->project->copy(__DIR__.'/../Fixtures/routes.php', 'routes.php');
        $this->cacheRoutes();
        Route::get('late/unnamed', fn () => '');
        $this->registerRoutes('home', 'late');

        $this->assertSame(['late', 'missing'], array_slice($this->names(), -2));
        $this->assertSame('/', $this->exportedRoutes()['home']['uri']);
        $this->assertNotContains('', $this->names());
    }

    public function test_a_cached_route_that_is_registered_again_is_exported_once(): void
    {
        $this->project->copy(__DIR__.'/../Fixtures/routes.php', 'routes.php');
        $this->cacheRoutes();
        Route::get('/', fn () => '')->name('home');

        $this->assertArrayNotHasKey('others', $this->exportedRoutes()['home']);
    }

    public function test_generate_warns_that_the_routes_are_cached(): void
    {
        $this->project->copy(__DIR__.'/../Fixtures/routes.php', 'routes.php');
        $this->artisan('ziggy:generate')->doesntExpectOutputToContain('cached')->assertSuccessful();
        $this->cacheRoutes();

        $this->artisan('ziggy:generate')->expectsOutputToContain('the routes are cached')->assertSuccessful();
    }

    private function positions(Ziggy $ziggy): array
    {
        $routes = $ziggy->toArray()['routes'];
        $own = array_filter(array_map(fn (array $route) => $route['position'] ?? null, $routes), is_int(...));

        return collect($own)->concat(data_get($routes, '*.others.*.position'))->whereNotNull()->all();
    }

    private function cacheRoutes(): void
    {
        $this->artisan('route:cache')->assertSuccessful();
        $this->refreshApplication();

        $this->assertInstanceOf(CompiledRouteCollection::class, Route::getRoutes());
    }
}
