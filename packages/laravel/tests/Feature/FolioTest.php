<?php

namespace Ziggy\Laravel\Tests\Feature;

use Illuminate\Support\Facades\Artisan;
use Illuminate\Support\Facades\Route;
use Laravel\Folio\FolioManager;
use Laravel\Folio\FolioServiceProvider;
use Laravel\Folio\Pipeline\PotentiallyBindablePathSegment;
use PHPUnit\Framework\Attributes\DataProvider;
use Ziggy\Laravel\Tests\Support\TestCase;
use Ziggy\Laravel\Ziggy;

if (! class_exists(FolioManager::class)) {
    require_once __DIR__.'/../Fixtures/folio/classes.php';
}

class FolioTest extends TestCase
{
    protected function setUp(): void
    {
        parent::setUp();

        $this->app->register(FolioServiceProvider::class);
        PotentiallyBindablePathSegment::resolveUrlRoutableNamespacesUsing(fn () => ['Ziggy\Laravel\Tests\Fixtures\Models', '']);
    }

    public static function pages(): array
    {
        $list = fn (string $name) => ['wheres' => [$name => '.+'], 'parameters' => [$name], 'lists' => [$name]];

        return [
            ['index', '/'],
            ['reindex', 'reindex'],
            ['index/index', 'index'],
            ['posts/[Post]/index', 'posts/{post}', ['parameters' => ['post'], 'bindings' => ['post' => 'slug']]],
            ['[Plain:uuid]', '{plain}', ['parameters' => ['plain'], 'bindings' => ['plain' => 'uuid']]],
            ['[Plain-uuid]', '{plain}', ['parameters' => ['plain'], 'bindings' => ['plain' => 'uuid']]],
            ['[Post|article]', '{article}', ['parameters' => ['article'], 'bindings' => ['article' => 'slug']]],
            ['[Plain-uuid-$photo]', '{photo}', ['parameters' => ['photo'], 'bindings' => ['photo' => 'uuid']]],
            ['[.Ziggy.Laravel.Tests.Fixtures.Models.Post]', '{post}', ['parameters' => ['post'], 'bindings' => ['post' => 'slug']]],
            ['[Status]', '{status}', ['parameters' => ['status']]],
            ['[directory]', '{directory}', ['parameters' => ['directory']]],
            ['many/[...ids]', 'many/{ids}', $list('ids')],
            ['docs/[...slug]', 'docs/{slugs}', $list('slugs')],
            ['[...Post]', '{posts}', [...$list('posts'), 'bindings' => ['posts' => 'slug']]],
            ['[user_id]', '{userId}', ['parameters' => ['userId'], 'aliases' => ['user_id' => 'userId']]],
            ['[WithKeyName]', '{withKeyName}', ['parameters' => ['withKeyName'], 'bindings' => ['withKeyName' => 'code'], 'aliases' => ['with_key_name' => 'withKeyName']]],
        ];
    }

    #[DataProvider('pages')]
    public function test_a_page_becomes_a_route(string $view, string $uri, array $rest = []): void
    {
        $this->mount(['page' => $view]);

        $this->assertEquals(['uri' => $uri, 'methods' => ['GET'], ...$rest], $this->exportedRoutes()['page']);
    }

    public function test_the_types_lead_to_a_page(): void
    {
        $this->mount(['user' => '[id]']);

        Artisan::call('ziggy:generate --types');

        $this->assertMatchesRegularExpression('#`GET /\{id\}` → `[\w/-]+/\[id\]\.blade\.php`#', $this->project->read('resources/js/ziggy.d.ts'));
        $sources = json_decode($this->project->read('resources/js/ziggy.d.ts.map'))->sources;
        $this->assertFileExists(resource_path('js/'.(current(preg_grep('/\[id\]\.blade\.php$/', $sources)) ?: 'none')));
    }

    public function test_a_mount_adds_its_uri_and_domain(): void
    {
        $this->mount(['user' => '[id]'], '/admin/', '{team}.app.test');

        $this->assertSame(
            ['uri' => 'admin/{id}', 'methods' => ['GET'], 'domain' => '{team}.app.test', 'parameters' => ['team', 'id']],
            $this->exportedRoutes()['user'],
        );
    }

    /** In each, both pages fit one URL, and Folio serves the first. */
    public static function rivals(): array
    {
        return [
            ['users/me', 'users/[id]'],
            ['docs/[...slug]', 'docs/intro'],
            ['docs/[...slug]', 'docs/[id]'],
            ['docs/[...slug]', 'docs/guide/intro'],
            ['docs/intro/index', 'docs/[...slug]'],
            ['docs/intro/index', 'docs/intro'],
            ['shop/[item]/index', 'shop/new'],
            ['shop/[item]/index', 'shop/[id]'],
            ['shop/new/[id]', 'shop/[item]/edit'],
            ['shop/[a]', 'shop/[b]'],
        ];
    }

    #[DataProvider('rivals')]
    public function test_pages_are_in_the_order_of_folios_router(string $served, string $other): void
    {
        $this->mount(['other' => $other, 'served' => $served]);
        $this->registerRoutes('ordinary');

        $this->assertSame(['ordinary', 'served', 'other', 'laravel-folio'], $this->names());
    }

    public function test_an_earlier_mount_outranks_a_later_one(): void
    {
        $this->mount(['first' => 'admin/[id]'], directory: 'site');
        $this->mount(['second' => 'users'], '/admin');

        $this->assertSame(['first', 'second', 'laravel-folio'], array_keys($this->exportedRoutes()));
    }

    public function test_a_directory_that_is_mounted_twice_is_matched_in_both_places(): void
    {
        $this->mount(['home' => 'index'], domain: 'one.test');
        $this->mount([], domain: 'two.test');

        $this->assertSame(
            ['uri' => '/', 'methods' => ['GET'], 'domain' => 'two.test', 'others' => [['uri' => '/', 'methods' => ['GET'], 'domain' => 'one.test', 'position' => 0]]],
            $this->exportedRoutes()['home'],
        );
    }

    public function test_an_ordinary_route_keeps_its_name_for_links(): void
    {
        $this->mount(['home' => 'start']);
        $this->registerRoutes('home');

        ['uri' => $uri, 'others' => [$page]] = $this->exportedRoutes()['home'];

        $this->assertSame(['home', 'start'], [$uri, $page['uri']]);
    }

    public function test_the_page_being_served_changes_nothing(): void
    {
        $this->mount(['about' => 'about']);
        $before = $this->exportedRoutes();

        // Folio gives its fallback route the name of that page.
        Route::getRoutes()->getByName('laravel-folio')->action['as'] = 'about';
        Ziggy::clearRoutes();

        $this->assertSame($before, (new Ziggy)->toArray()['routes']);
    }

    public function test_a_page_that_throws_is_left_out_alone(): void
    {
        $this->project->write('pages/broken.blade.php', '<?php auth_user()->name;');
        $this->mount(['a' => 'a', 'user' => 'users/[id]']);

        $this->assertSame(['user' => 'users/{id}', 'a' => 'a'], array_slice(array_map(fn ($route) => $route['uri'], $this->exportedRoutes()), 0, 2));
        $this->assertStringContainsString('broken.blade.php is left out', $this->logged());
    }

    public function test_middleware_is_that_of_the_mount_and_the_page(): void
    {
        $this->project->write('pages/[id].blade.php', "<?php Laravel\Folio\\name('user'); Laravel\Folio\middleware(['verified']);");
        $this->mount([], middleware: ['*' => ['web', 'auth'], 'admin/*' => ['admin']]);
        config(['ziggy.middleware' => true]);

        $this->assertSame(['web', 'auth', 'verified'], $this->exportedRoutes()['user']['middleware']);
    }

    public function test_the_types_name_lists_and_other_spellings(): void
    {
        $this->mount(['page' => '[user_id]/[...ids]']);
        Artisan::call('ziggy:generate --types-only');

        $this->assertStringContainsString(
            '"page": [{"name":"userId","required":true,"aliases":["user_id"]},{"name":"ids","required":true,"list":true}];',
            $this->project->read('resources/js/ziggy.d.ts'),
        );
    }

    private function mount(array $views, string $uri = '/', ?string $domain = null, string $directory = 'pages', array $middleware = []): void
    {
        foreach ($views as $name => $view) {
            $this->project->write("{$directory}/{$view}.blade.php", "<?php Laravel\Folio\\name('{$name}');");
        }

        app(FolioManager::class)->registerRoute(base_path($directory), $uri, $middleware, $domain);
    }
}
