<?php

namespace Ziggy\Laravel\Tests\Feature;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;
use PHPUnit\Framework\Attributes\DataProvider;
use Ziggy\Laravel\Tests\Fixtures\CommentController;
use Ziggy\Laravel\Tests\Fixtures\Models;
use Ziggy\Laravel\Tests\Support\TestCase;

class BindingsTest extends TestCase
{
    public static function routes(): array
    {
        return [
            'a model that overrides nothing is not booted' => ['{a}', fn (Models\NeverBooted $a) => '', ['a' => 'id']],
            'getRouteKeyName()' => ['{a}', fn (Models\Post $a) => '', ['a' => 'slug']],
            'an inherited getRouteKeyName()' => ['{a}', fn (Models\InheritingPost $a) => '', ['a' => 'slug']],
            'getKeyName()' => ['{a}', fn (Models\WithKeyName $a) => '', ['a' => 'code']],
            'an inherited $primaryKey' => ['{a}', fn (Models\InheritingKey $a) => '', ['a' => 'number']],
            'a method from a trait' => ['{a}', fn (Models\WithTraitMethod $a) => '', ['a' => 'uuid']],
            'a key that a trait sets' => ['{a}', fn (Models\WithTraitInitializer $a) => '', ['a' => 'token']],
            'a key that the constructor sets' => ['{a}', fn (Models\WithConstructor $a) => '', ['a' => 'serial']],
            'a field in the URI' => ['{a:uuid}', fn (Models\Post $a) => '', ['a' => 'uuid']],
            'a field with no model' => ['{a:uuid}', fn () => '', ['a' => 'uuid']],
            'a scoped child' => ['{a}/{b:uuid}', fn (Models\Post $a, Models\Plain $b) => '', ['a' => 'slug', 'b' => 'uuid']],
            'an optional model' => ['{a?}', fn (?Models\Post $a = null) => '', ['a' => 'slug']],
            'a camelCase argument' => ['{blog_post}', fn (Models\Post $blogPost) => '', ['blog_post' => 'slug']],
            'after injected arguments' => ['{a}', fn (Request $request, Models\Plain $other, Models\Post $a) => '', ['a' => 'slug']],
            'an abstract class' => ['{a}', fn (Models\AbstractKeyed $a) => '', ['a' => 'id']],
            'an interface' => ['{a}', fn (Models\Publishable $a) => '', ['a' => 'id']],
            'a class that the container cannot make' => ['{a}', fn (Models\Currency $a) => '', ['a' => 'iso']],
            'an enum' => ['{a}', fn (Models\Status $a) => '', null],
            'a union' => ['{a}', fn (Models\Post|string $a) => '', null],
            'a controller' => ['{post}', [CommentController::class, 'index'], ['post' => 'slug']],
            'a missing controller' => ['{a}', 'Missing@show', null],
            'a missing method' => ['{a:uuid}', [CommentController::class, 'missing'], ['a' => 'uuid']],
        ];
    }

    #[DataProvider('routes')]
    public function test_it_finds_the_key(string $uri, mixed $action, ?array $bindings): void
    {
        Route::get($uri, $action)->name('route');

        $this->assertSame($bindings, $this->exportedRoutes()['route']['bindings'] ?? null);
    }

    public function test_an_interface_has_the_key_of_the_class_bound_to_it(): void
    {
        $this->app->bind(Models\Publishable::class, Models\Post::class);
        Route::get('{a}', fn (Models\Publishable $a) => '')->name('route');

        $this->assertSame(['a' => 'slug'], $this->exportedRoutes()['route']['bindings']);
    }

    public function test_a_scoped_resource_keeps_the_key_of_its_parent(): void
    {
        Route::resource('posts.comments', CommentController::class)->only('show')->scoped(['comment' => 'uuid']);

        $this->assertSame(['post' => 'slug', 'comment' => 'uuid'], $this->exportedRoutes()['posts.comments.show']['bindings']);
    }
}
