<?php

namespace Ziggy\Laravel\Tests\Feature;

use Closure;
use Illuminate\Http\Request;
use Illuminate\Routing\Route as RouteObject;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Facades\URL;
use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\Attributes\TestWith;
use Ziggy\Laravel\Exceptions\InvalidConfig;
use Ziggy\Laravel\Tests\Fixtures\Models\Post;
use Ziggy\Laravel\Tests\Support\TestCase;
use Ziggy\Laravel\Ziggy;

class PayloadTest extends TestCase
{
    public function test_it_describes_a_route(): void
    {
        Route::domain('{team}.app.test')->get('posts/{post}/{page?}', fn (Post $post) => '')->whereNumber('page')->name('post');
        Route::get('unnamed', fn () => '');
        URL::defaults(['team' => 'red']);
        $this->exportedRoutes();

        $this->assertSame([
            'url' => 'https://app.test',
            'port' => null,
            'defaults' => ['team' => 'red'],
            'routes' => ['post' => [
                'uri' => 'posts/{post}/{page?}',
                'methods' => ['GET', 'HEAD'],
                'wheres' => ['page' => '[0-9]+'],
                'domain' => '{team}.app.test',
                'parameters' => ['team', 'post', 'page'],
                'bindings' => ['post' => 'slug'],
            ]],
            'encoding' => 'strict',
        ], (new Ziggy)->toArray());
    }

    #[TestWith(['config.php'])]
    #[TestWith(['config-with-external-mode.php'])]
    public function test_an_ordinary_app_with_a_config_file_of_an_earlier_release_keeps_its_payload(string $file): void
    {
        $fixtures = __DIR__.'/../Fixtures';
        $this->project->copy("{$fixtures}/released/{$file}", 'config/ziggy.php')->copy("{$fixtures}/routes.php", 'routes.php');
        $this->refreshApplication();
        URL::defaults(['locale' => 'en']);

        // In two parts, because Laravel 13 moves the routes with a domain to the front. It also adds a method to Route::any().
        $payloads = (new Ziggy)->filter('admin.*')->toJson()."\n".(new Ziggy)->filter('!admin.*')->toJson();

        $this->assertStringEqualsFile("{$fixtures}/released/payload.txt", str_replace(',"QUERY"', '', $payloads));
        $this->assertSame([], array_diff_key(config('ziggy'), require "{$fixtures}/../../config/ziggy.php"), 'A key is no longer known.');
        $this->assertSame('', $this->logged());
    }

    public function test_empty_maps_are_json_objects(): void
    {
        $json = '{"url":"https:\/\/app.test","port":null,"defaults":{},"routes":{},"encoding":"strict"}';

        $this->assertSame($json, (new Ziggy)->toJson());
        $this->assertSame($json, response()->json(new Ziggy)->getContent());
    }

    public function test_a_given_url_sets_the_port(): void
    {
        $config = (new Ziggy(null, 'http://other.test:8080/shop/'))->toArray();

        $this->assertSame(['http://other.test:8080/shop', 8080], [$config['url'], $config['port']]);
    }

    #[TestWith(['http://app.test:8001', 'http://app.test', 8001])]
    #[TestWith(['http://app.test', 'http://app.test:9000', null])]
    #[TestWith(['https://app.test:8443', 'https://app.test:9000/shop', 8443])]
    #[TestWith(['https://app.test:80', 'https://app.test', 80])]
    public function test_a_domain_has_the_port_of_the_request_under_a_forced_root(string $origin, string $root, ?int $port): void
    {
        Route::get('x', fn () => '')->domain('api.app.test')->name('x');
        $this->exportedRoutes();
        $this->app->instance('request', Request::create($origin));
        URL::forceRootUrl($root);

        $this->assertSame([$port, $port], [parse_url(route('x'), PHP_URL_PORT), (new Ziggy)->toArray()['port']]);
        $this->assertSame(81, (new Ziggy(url: 'http://other.test:81'))->toArray()['port']);
    }

    public function test_a_route_has_only_the_patterns_of_its_own_parameters(): void
    {
        Route::patterns(['game' => '[a-z]+', 'team' => '[a-c]+', 'id' => '[0-9]+']);
        Route::get('a', fn () => '')->where('other', '.*')->name('none');
        Route::get('b/{id:uuid?}', fn () => '')->domain('{team}.app.test')->name('two');
        $routes = $this->exportedRoutes();

        $this->assertArrayNotHasKey('wheres', $routes['none']);
        $this->assertSame(['team' => '[a-c]+', 'id' => '[0-9]+'], $routes['two']['wheres']);
    }

    public function test_numeric_names_survive(): void
    {
        $this->registerRoutes('404', 'a', '1');

        $this->assertSame([404, 'a', 1], $this->names());
        $this->assertSame([404], $this->names((new Ziggy)->filter('4*')));
        $this->assertStringContainsString('"routes":{"404":{"uri":"404",', (new Ziggy)->toJson());
    }

    #[TestWith(['https'])]
    #[TestWith(['http'])]
    public function test_a_route_that_requires_a_scheme_says_so(string $scheme): void
    {
        Route::get('a', [$scheme, 'uses' => fn () => ''])->name('own');
        Route::group([$scheme], fn () => Route::get('b', fn () => '')->name('grouped'));

        $this->assertSame([$scheme, $scheme], array_column($this->exportedRoutes(), 'scheme'));
        $this->assertSame("{$scheme}://app.test/b", route('grouped'));
    }

    public static function pathFormatters(): array
    {
        return [
            'an ending' => [fn (string $path) => "{$path}.html", 'https://app.test'],
            'a query' => [fn (string $path) => "{$path}?v=2", 'https://app.test'],
            'a prefix' => [fn (string $path) => "/fr{$path}", 'https://app.test/fr'],
            'both' => [fn (string $path) => "/fr{$path}.html", 'https://app.test/fr'],
            'other text' => [fn (string $path) => strtoupper($path), 'https://app.test'],
            'one that needs a route' => [fn (string $path, RouteObject $route) => $path, 'https://app.test'],
        ];
    }

    #[DataProvider('pathFormatters')]
    public function test_the_url_is_what_comes_before_a_formatted_path(Closure $formatter, string $url): void
    {
        URL::formatPathUsing($formatter);
        $this->artisan('ziggy:generate --url=/shop')->assertSuccessful();

        $this->assertSame($url, (new Ziggy)->toArray()['url']);
        $this->assertStringContainsString("\"url\":\"{$url}/shop\"", $this->project->read('resources/js/ziggy.js'));
    }

    public function test_middleware_is_exported_as_configured(): void
    {
        Route::get('a', fn () => '')->middleware(['web', 'auth', 'throttle:6,1'])->name('a');
        $this->assertArrayNotHasKey('middleware', $this->exportedRoutes()['a']);

        config(['ziggy.middleware' => true]);
        $this->assertSame(['web', 'auth', 'throttle:6,1'], $this->exportedRoutes()['a']['middleware']);

        foreach ([['auth', 'guest'], 'auth', collect(['auth'])] as $names) {
            config(['ziggy.middleware' => $names]);
            $this->assertSame(['auth'], $this->exportedRoutes()['a']['middleware']);
        }
    }

    public function test_the_encoding_is_configurable_and_checked(): void
    {
        config(['ziggy.encoding' => 'laravel']);
        $this->assertSame('laravel', (new Ziggy)->toArray()['encoding']);

        config(['ziggy.encoding' => 'raw']);
        $this->expectException(InvalidConfig::class);
        $this->expectExceptionMessage("`encoding` in config/ziggy.php must be 'strict' or 'laravel', but it holds 'raw'");
        (new Ziggy)->toArray();
    }

    public function test_absolute_is_exported_only_when_false(): void
    {
        $this->assertArrayNotHasKey('absolute', (new Ziggy)->toArray());

        foreach ([false, '0'] as $value) {
            config(['ziggy.absolute' => $value]);
            $this->assertStringEndsWith('"encoding":"strict","absolute":false}', (new Ziggy)->toJson());
        }

        config(['ziggy.absolute' => 'relative']);
        $this->expectExceptionMessage("`absolute` in config/ziggy.php must be true or false, but it holds 'relative'");
        (new Ziggy)->toArray();
    }

    public function test_a_route_added_later_is_seen(): void
    {
        $this->registerRoutes('a');
        $this->assertSame(['a'], $this->names());

        $this->registerRoutes('b');
        $this->assertSame(['a', 'b'], $this->names());
    }

    public function test_clear_routes_rereads_a_route_that_was_changed_in_place(): void
    {
        $route = Route::get('{id}', fn () => '')->name('a');
        $this->exportedRoutes();
        $route->whereNumber('id');
        $this->assertArrayNotHasKey('wheres', $this->exportedRoutes()['a']);

        Ziggy::clearRoutes();
        $this->assertSame(['id' => '[0-9]+'], $this->exportedRoutes()['a']['wheres']);
    }

    public function test_the_url_follows_a_trusted_proxy(): void
    {
        Route::get('config', fn () => new Ziggy);
        $headers = ['X-Forwarded-Proto' => 'https', 'X-Forwarded-Host' => 'public.test', 'X-Forwarded-Port' => 8443, 'X-Forwarded-Prefix' => '/shop'];

        $this->get('http://internal.test/config', $headers)->assertJson(['url' => 'http://internal.test']);

        Request::setTrustedProxies(['127.0.0.1'], Request::HEADER_X_FORWARDED_TRAEFIK);
        $this->beforeApplicationDestroyed(fn () => Request::setTrustedProxies([], -1));

        $this->get('http://internal.test/config', $headers)->assertJson(['url' => 'https://public.test:8443/shop', 'port' => 8443]);
    }
}
