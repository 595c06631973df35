<?php

namespace Ziggy\Laravel\Tests\Feature;

use Closure;
use Illuminate\Contracts\Container\BindingResolutionException;
use Illuminate\Support\Facades\Blade;
use Illuminate\Support\Facades\Log;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Facades\URL;
use PHPUnit\Framework\Attributes\DataProvider;
use RuntimeException;
use Ziggy\Laravel\Tests\Fixtures\Models;
use Ziggy\Laravel\Tests\Support\TestCase;
use Ziggy\Laravel\Ziggy;

/** Nothing that one route, model or default throws may fail a page. */
class FailuresTest extends TestCase
{
    public static function containerBindings(): array
    {
        return [
            'an error' => [fn () => throw new \Error('Call to a member function currentTeam() on null')],
            'a PHP warning' => [fn () => app('request')->user()->currentTeam],
            'an abort' => [fn () => abort(403)],
            'null' => [fn () => null],
            'another kind of object' => [fn () => new \stdClass],
        ];
    }

    #[DataProvider('containerBindings')]
    public function test_a_container_binding_that_fails_leaves_the_key_of_the_declared_class(Closure $binding): void
    {
        foreach ([Models\Post::class, Models\WithConstructor::class, Models\NeverBooted::class, Models\Publishable::class] as $class) {
            $this->app->bind($class, $binding);
        }

        Route::get('{a}/{b}/{c}/{d}', fn (Models\Post $a, Models\WithConstructor $b, Models\NeverBooted $c, Models\Publishable $d) => '')->name('team');
        Route::get('/', fn () => Blade::render('@routes(json: true)'));
        Route::getRoutes()->refreshNameLookups();

        $this->get('/')->assertOk()->assertSee('"bindings":{"a":"slug","b":"serial","c":"id","d":"id"}', escape: false);
    }

    public function test_a_model_that_cannot_boot_gives_its_key_and_is_not_left_without_its_scopes(): void
    {
        Route::get('{a}', fn (Models\ScopedToTenant $a) => '')->name('route');

        $this->assertSame(['a' => 'slug'], $this->exportedRoutes()['route']['bindings']);
        $this->assertThrows(fn () => new Models\ScopedToTenant, BindingResolutionException::class);
    }

    public function test_a_model_that_cannot_say_its_key_has_the_usual_one(): void
    {
        Route::model('a', (new class extends Models\Post
        {
            public function getRouteKeyName()
            {
                return request()->user()->locale;
            }
        })::class);
        Route::get('{a}', fn (Models\Post $a) => '')->name('route');

        $this->assertSame(['a' => 'id'], $this->exportedRoutes()['route']['bindings']);
    }

    public function test_a_controller_that_cannot_be_loaded_costs_only_its_keys(): void
    {
        $this->project->write('Broken.php', '<?php class BrokenController {');
        spl_autoload_register($load = fn (string $class) => $class === 'BrokenController' && require base_path('Broken.php'));
        $this->beforeApplicationDestroyed(fn () => spl_autoload_unregister($load));
        Route::get('{a:uuid}/{b}', 'BrokenController@show')->name('broken');

        $this->assertSame(['a' => 'uuid'], $this->exportedRoutes()['broken']['bindings']);
        $this->assertStringContainsString("the models that the route 'broken' takes are not known. ParseError", $this->logged());
    }

    public function test_a_route_that_cannot_be_described_is_left_out_alone(): void
    {
        Route::get('{a}', fn () => '')->where('a', fn () => '')->name('odd');
        $this->registerRoutes('home');

        $this->assertSame(['home'], $this->names());
        $this->artisan('ziggy:generate')->assertSuccessful();
        $this->assertStringContainsString("the route 'odd' is left out", $this->logged());
    }

    public static function defaults(): array
    {
        return [
            'a key that throws' => [fn () => new class extends Models\Post
            {
                public function getRouteKey()
                {
                    throw new RuntimeException;
                }
            }],
            'text that throws' => [fn () => new class
            {
                public function __toString(): string
                {
                    throw new RuntimeException;
                }
            }],
            'an object with no text' => [fn () => (object) ['secret' => 'x']],
            'a closure' => [fn () => fn () => 'en'],
            'a resource' => [fn () => tmpfile()],
            'a list that contains itself' => [fn () => tap(collect(), fn ($list) => $list->push($list))],
        ];
    }

    #[DataProvider('defaults')]
    public function test_a_default_with_no_value_is_left_out_alone(Closure $default): void
    {
        URL::defaults(['odd' => $default(), 'locale' => 'en']);
        Route::get('{odd?}', fn () => '')->defaults('odd', $default())->name('route');

        $this->assertArrayNotHasKey('defaults', $this->exportedRoutes()['route']);
        $this->assertStringContainsString('"defaults":{"locale":"en"}', (new Ziggy)->toJson());
        $this->assertStringContainsString("the URL default 'odd' is left out", $this->logged());
        $this->artisan('ziggy:generate')->expectsOutputToContain("the URL default 'odd' is left out")->assertSuccessful();
    }

    public function test_text_that_is_not_utf8_does_not_fail_a_json_response(): void
    {
        URL::defaults(['team' => "a\xFF"]);
        Route::get("caf\xE9", fn () => '')->name('cafe');
        $this->exportedRoutes();

        $config = response()->json(new Ziggy)->getData();

        $this->assertSame(["a\u{FFFD}", "caf\u{FFFD}"], [$config->defaults->team, $config->routes->cafe->uri]);
    }

    public function test_a_warning_that_cannot_be_logged_goes_to_the_log_of_php(): void
    {
        Log::shouldReceive('warning')->andThrow(new RuntimeException);
        $this->project->write('php.log', '');
        $before = ini_set('error_log', base_path('php.log'));
        $this->beforeApplicationDestroyed(fn () => ini_set('error_log', $before));

        $this->assertSame([], $this->names(new Ziggy('typo')));
        $this->assertStringContainsString("no group 'typo'", $this->project->read('php.log'));
    }
}
