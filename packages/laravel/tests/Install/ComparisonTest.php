<?php

namespace Ziggy\Laravel\Tests\Install;

use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\TestCase;
use Ziggy\Laravel\Tests\Support\Scratch;

/** The same app, once with tightenco/ziggy and once with this package. Needs Packagist. */
class ComparisonTest extends TestCase
{
    private const GROUPS = ['admin' => ['admin.*'], 'posts' => ['posts.*', '!*.comments.*'], 'public' => ['!admin.*'], 'empty' => []];

    /** @var array{theirs: Scratch, ours: Scratch} */
    private static array $apps;

    public static function setUpBeforeClass(): void
    {
        self::$apps = ['theirs' => Scratch::appWithZiggy(), 'ours' => Scratch::appWithThisPackage()];
    }

    public static function tearDownAfterClass(): void
    {
        self::$apps = [];
    }

    public static function agreements(): array
    {
        return [
            'everything' => [[], 'new Ziggy'],
            'a URL' => [[], "new Ziggy(null, 'http://other.test:81/shop/')"],
            'defaults' => [[], "tap(new Ziggy, fn () => url()->defaults(['locale' => 'en', 'team:slug' => 0]))"],
            'all middleware' => [['middleware' => true], 'new Ziggy'],
            'some middleware' => [['middleware' => ['auth']], 'new Ziggy'],
            'only' => [['only' => ['posts.*', '!*.show', '410']], 'new Ziggy'],
            'an empty only' => [['only' => []], 'new Ziggy'],
            'except' => [['except' => ['admin.*', 'home']], 'new Ziggy'],
            'a negated except' => [['except' => ['!admin.*']], 'new Ziggy'],
            'only and except' => [['only' => ['home'], 'except' => ['posts.*']], 'new Ziggy'],
            'a group over except' => [['except' => ['admin.*']], "new Ziggy('admin')"],
            'a negated group' => [[], "new Ziggy('public')"],
            'groups' => [[], "new Ziggy(['admin', 'posts', 'unknown'])"],
            'filter()' => [['except' => ['*.show']], "(new Ziggy)->filter('posts.*')->filter(['*.create'], false)"],
        ];
    }

    #[DataProvider('agreements')]
    public function test_the_json_is_the_same_but_for_the_encoding_and_unused_patterns(array $config, string $ziggy): void
    {
        ['theirs' => $theirs, 'ours' => $ours] = $this->json($config, $ziggy);

        $this->assertStringContainsString('"uri"', $theirs);
        $theirs = self::withoutUnusedPattern($theirs);
        $this->assertSame(substr($theirs, 0, -1).',"encoding":"strict"}', str_replace(['\u003C', '\u003E'], ['<', '>'], $ours));
    }

    /** Each is listed in docs/migrating.md. */
    public static function differences(): array
    {
        $post = 'fn (Models\Post $blogPost) => 1';

        return [
            'a camelCase argument' => ['routes.x.bindings', null, ['blog_post' => 'slug'], "Route::get('{blog_post}', {$post})->name('x');"],
            'a scoped resource' => ['routes.x.bindings.post', null, 'slug', "Route::resource('posts.comments', CommentController::class)->only('show')->names(['show' => 'x'])->scoped(['comment' => 'uuid']);"],
            'a key that a trait sets' => ['routes.x.bindings.a', 'id', 'token', "Route::get('{a}', fn (Models\WithTraitInitializer \$a) => 1)->name('x');"],
            'a model as a default' => ['defaults.post', ['slug' => 'a'], 'a', "url()->defaults(['post' => (new Models\Post)->forceFill(['slug' => 'a'])]);"],
            'a numeric name' => ['routes.410.position', null, 0, "Route::get('gone', fn () => 1)->name('410');", ['only' => ['410']]],
            'a pattern for another parameter' => ['routes.home.wheres.year', '[0-9]{4}', null, ''],
            'an unknown group' => ['routes.home.uri', '/', null, '', ['except' => ['home']], "new Ziggy('typo')"],
            'an empty group' => ['routes.home.uri', '/', null, '', [], "new Ziggy('empty')"],
            'an empty only beside except' => ['routes.home.uri', '/', null, '', ['only' => [], 'except' => ['home']]],
            'an exception in except' => ['routes.home.uri', null, '/', '', ['except' => ['*', '!home']]],
        ];
    }

    #[DataProvider('differences')]
    public function test_a_known_difference(string $key, mixed $theirs, mixed $ours, string $routes, array $config = [], string $ziggy = 'new Ziggy'): void
    {
        $this->assertSame(
            compact('theirs', 'ours'),
            array_map(fn (string $json) => data_get(json_decode($json, true), $key), $this->json($config, $ziggy, $routes)),
        );
    }

    public function test_the_route_list_in_the_types_is_the_same(): void
    {
        $this->json([], 'new Ziggy');

        $types = array_map(function (Scratch $app) {
            $app->run(PHP_BINARY, 'artisan', 'ziggy:generate', '--types-only');

            return $app->read('resources/js/ziggy.d.ts');
        }, self::$apps);

        preg_match('/interface RouteList (\{.*\})\s*\}/s', $types['theirs'], $theirs);
        preg_match_all('/^ +(".*);$/m', $types['ours'], $ours);

        $this->assertEquals(
            json_decode($theirs[1], true, flags: JSON_THROW_ON_ERROR),
            json_decode('{'.implode(',', $ours[1]).'}', true, flags: JSON_THROW_ON_ERROR),
        );
    }

    /** Of the fixture's routes, only the archive has a {year}, and it has a second pattern. */
    private static function withoutUnusedPattern(string $json): string
    {
        $year = preg_quote('"year":"[0-9]{4}"');

        return preg_replace(["/,\"wheres\":\{{$year}\}/", "/{$year},(?!\"month)/"], '', $json);
    }

    /** @return array{theirs: string, ours: string} */
    private function json(array $config, string $ziggy, string $moreRoutes = ''): array
    {
        return array_map(fn (Scratch $app) => $app
            ->write('config/ziggy.php', '<?php return '.var_export([...$config, 'groups' => self::GROUPS], true).';')
            ->write('routes.php', file_get_contents(__DIR__.'/../Fixtures/routes.php').$moreRoutes)
            ->render("<?php use Tighten\\Ziggy\\Ziggy; echo ({$ziggy})->toJson(); ?>"), self::$apps);
    }
}
