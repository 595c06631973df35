<?php

namespace Ziggy\Laravel\Tests\Feature;

use Illuminate\Routing\EncodedParameter;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Facades\URL;
use Ziggy\Laravel\Tests\Fixtures\Models\Plain;
use Ziggy\Laravel\Tests\Fixtures\Models\Post;
use Ziggy\Laravel\Tests\Fixtures\Models\Status;
use Ziggy\Laravel\Tests\Fixtures\Models\Suit;
use Ziggy\Laravel\Tests\Support\TestCase;
use Ziggy\Laravel\Ziggy;

class DefaultsTest extends TestCase
{
    public function test_defaults_are_the_values_that_laravel_puts_in_a_url(): void
    {
        $post = (new Post)->forceFill(['id' => 7, 'slug' => 'hello', 'secret' => 'x']);
        URL::defaults(['post' => $post, 'post:id' => $post, 'status' => Status::Draft, 'tag' => str('php'), 'page' => 0]);

        $this->assertSame(
            ['post' => 'hello', 'post:id' => 7, 'status' => 'draft', 'tag' => 'php', 'page' => 0],
            (new Ziggy)->toArray()['defaults'],
        );
    }

    public function test_a_default_that_javascript_would_round_is_text(): void
    {
        URL::defaults(['safe' => 2 ** 53 - 1, 'negative' => -2 ** 53, 'post:id' => (new Post)->forceFill(['id' => 2 ** 53 + 1])]);

        $this->assertSame(
            ['safe' => 9007199254740991, 'negative' => '-9007199254740992', 'post:id' => '9007199254740993'],
            (new Ziggy)->toArray()['defaults'],
        );
    }

    public function test_a_default_that_is_not_utf8_does_not_fail_the_page(): void
    {
        URL::defaults(['team' => "a\xFF"]);

        $this->assertSame("a\u{FFFD}", json_decode((new Ziggy)->toJson())->defaults->team);
    }

    public function test_an_enum_without_values_is_its_name(): void
    {
        URL::defaults(['suit' => Suit::Hearts]);

        $this->assertStringContainsString('"defaults":{"suit":"Hearts"}', (new Ziggy)->toJson());
    }

    public function test_a_float_that_javascript_would_print_otherwise_is_text(): void
    {
        URL::defaults(['plain' => 1.5, 'long' => 0.1 + 0.2, 'large' => 1e25, 'endless' => INF]);

        $this->assertSame(['plain' => 1.5, 'long' => '0.3', 'large' => '1.0E+25', 'endless' => 'INF'], (new Ziggy)->toArray()['defaults']);
    }

    public function test_models_inside_a_default_are_reduced_too(): void
    {
        $post = (new Post)->forceFill(['slug' => str('hello'), 'status' => Status::Draft, 'secret' => 'x']);
        URL::defaults(['list' => [$post], 'collection' => collect([$post]), 'post:status' => $post]);

        $this->assertSame(['list' => ['hello'], 'collection' => ['hello'], 'post:status' => 'draft'], (new Ziggy)->toArray()['defaults']);
    }

    public function test_a_model_gives_the_field_that_an_exported_route_binds(): void
    {
        foreach (['slug', 'id', 'uuid', 'missing', 'token', 'email'] as $field) {
            Route::get("{$field}/{org:{$field}}", fn () => '')->name($field);
        }

        $this->exportedRoutes();
        $org = (new Plain)->forceFill(['id' => 7, 'slug' => 'acme', 'uuid' => 'a1', 'token' => 'secret', 'email' => 'a@acme.test'])->setHidden(['token']);
        URL::defaults(['org' => $org, 'org:uuid' => 'b2']);

        $this->assertSame(
            ['org' => 7, 'org:slug' => 'acme', 'org:missing' => '', 'org:token' => '', 'org:uuid' => 'b2'],
            (new Ziggy)->filter('email', include: false)->toArray()['defaults'],
        );
    }

    public function test_an_encoded_default_is_marked(): void
    {
        // Before it had this class, Laravel escaped no default.
        $marks = class_exists(EncodedParameter::class);
        URL::defaults(['tag' => $marks ? new EncodedParameter('a%20b') : 'a%20b', 'plain' => 'a%20b']);
        $config = (new Ziggy)->toArray();

        $this->assertSame(['tag' => 'a%20b', 'plain' => 'a%20b'], $config['defaults']);
        $this->assertSame($marks ? ['tag' => 'a%20b'] : null, $config['encodedDefaults'] ?? null);
    }

    public function test_a_route_exports_only_the_defaults_of_its_parameters(): void
    {
        Route::get('feed/{kind?}/{page?}/{status?}/{none?}', fn () => '')->name('feed')
            ->setDefaults(['kind' => 'rss', 'page' => 0, 'status' => Status::Draft, 'none' => null, 'apiKey' => 'secret']);
        Route::get('files/{path}', fn () => '')->where('path', '.*')->defaults('path', 'index')->name('files');
        Route::view('about/{data?}', 'about', ['secret' => 'x'])->name('view');
        Route::redirect('old/{id}', 'secret')->name('redirect');

        $this->assertSame(
            ['feed' => ['kind' => 'rss', 'page' => 0, 'status' => 'draft'], 'files' => ['path' => 'index'], 'view' => null, 'redirect' => null],
            array_map(fn (array $route) => $route['defaults'] ?? null, $this->exportedRoutes()),
        );
    }
}
