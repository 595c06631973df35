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

    private function cacheRoutes(): void
    {
        $this->artisan('route:cache')->assertSuccessful();
        $this->refreshApplication();

        $this->assertInstanceOf(CompiledRouteCollection::class, Route::getRoutes());
    }
}
