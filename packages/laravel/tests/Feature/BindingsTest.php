<?php

namespace Ziggy\Laravel\Tests\Feature;

use Closure;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Http\Request;
use Illuminate\Support\Arr;
use Illuminate\Support\Facades\Route;
use Livewire\Livewire;
use Livewire\LivewireServiceProvider;
use Livewire\Volt\Volt;
use Livewire\Volt\VoltServiceProvider;
use LogicException;
use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\Attributes\TestWith;
use Ziggy\Laravel\Tests\Fixtures\CommentController;
use Ziggy\Laravel\Tests\Fixtures\Models;
use Ziggy\Laravel\Tests\Fixtures\PostBinder;
use Ziggy\Laravel\Tests\Fixtures\PostPage;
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

    #[TestWith([Models\WithInitializeAttribute::class, 'Initialize', 'reference'])]
    #[TestWith([Models\WithTableAttribute::class, 'Table', 'isbn'])]
    #[TestWith([Models\WithRouteKeyAttribute::class, 'RouteKey', 'handle'])]
    public function test_an_attribute_sets_the_key_where_laravel_reads_it(string $model, string $attribute, string $key): void
    {
        Route::model('a', $model);
        Route::get('{a}', fn () => '')->name('route');

        $this->assertSame(
            class_exists("Illuminate\\Database\\Eloquent\\Attributes\\{$attribute}") ? ['a' => $key] : null,
            $this->exportedRoutes()['route']['bindings'] ?? null,
        );
    }

    public static function explicitBindings(): array
    {
        $model = fn (string $class) => fn () => Route::model('staticPage', $class);
        $binder = fn (mixed $binder) => fn () => Route::bind('staticPage', $binder);

        return [
            'a model' => [$model(Models\Post::class), fn () => '', 'slug'],
            'an argument of another name' => [$model(Models\Post::class), fn (Models\Post $page) => '', 'slug'],
            'an argument of a wider type' => [$model(Models\Post::class), fn (Model $staticPage) => '', 'slug'],
            'a model with the usual key' => [$model(Models\NeverBooted::class), fn () => '', null],
            'a class that does not exist' => [$model('Missing'), fn () => '', null],
            "a closure's return type" => [$binder(fn (string $value): ?Models\Post => throw new LogicException), fn () => '', 'slug'],
            "a class's return type" => [$binder(PostBinder::class), fn () => '', 'slug'],
            "a method's return type" => [$binder(PostBinder::class.'@bind'), fn () => '', 'slug'],
            'the argument that takes its result' => [$binder(fn () => null), fn (Request $request, Models\Post $page) => '', 'slug'],
            'a binder of plain values' => [$binder(fn (string $value): string => $value), fn (string $page) => '', null],
            'a binder that does not exist' => [$binder('Missing'), fn () => '', null],
        ];
    }

    #[DataProvider('explicitBindings')]
    public function test_it_finds_the_key_of_an_explicit_binding(Closure $bind, Closure $action, ?string $key): void
    {
        $bind();
        Route::get('p/{staticPage}', $action)->name('route');
        Route::get('q/{staticPage:uuid}', $action)->name('field');

        $this->assertSame($key, $this->exportedRoutes()['route']['bindings']['staticPage'] ?? null);
        $this->assertSame(['staticPage' => 'uuid'], $this->exportedRoutes()['field']['bindings']);
        $this->assertSame('', $this->logged());
    }

    public function test_a_livewire_page_has_the_keys_of_mount_and_of_its_properties(): void
    {
        $this->app->register(LivewireServiceProvider::class);
        Livewire::component('post-page', PostPage::class);

        Route::get('a/{shelf}/{post}/{user}', PostPage::class)->name('action');
        Route::livewire('b/{shelf}/{post}/{user}', PostPage::class)->name('class');
        Route::livewire('c/{shelf}/{post}/{user}', 'post-page')->name('name');
        Route::livewire('d/{post:uuid}', 'missing')->name('missing');
        $routes = $this->exportedRoutes();

        foreach (['action', 'class', 'name'] as $name) {
            $this->assertSame(['shelf' => 'code', 'post' => 'slug'], $routes[$name]['bindings']);
        }

        $this->assertSame(['post' => 'uuid'], $routes['missing']['bindings']);
    }

    #[TestWith([false])]
    #[TestWith([true])]
    public function test_a_volt_page_has_them_as_a_class_and_as_functions(bool $cached): void
    {
        $this->app->register(LivewireServiceProvider::class);
        $this->app->register(VoltServiceProvider::class);
        $post = Models\Post::class;
        $this->project
            ->write('storage/views/.gitignore', '')
            ->write('pages/class.blade.php', "<?php new class extends Livewire\\Volt\\Component { public {$post} \$post; } ?>\n<div></div>")
            ->write('pages/mount.blade.php', "<?php Livewire\\Volt\\mount(fn ({$post} \$post) => null) ?>\n<div></div>")
            ->write('pages/state.blade.php', "<?php Livewire\\Volt\\state(['post' => fn ({$post} \$post) => \$post]) ?>\n<div></div>");
        Volt::mount(base_path('pages'));

        foreach ($names = ['class', 'mount', 'state'] as $name) {
            $route = Volt::route("{$name}/{post}", $name)->name($name);
            $cached && $route->prepareForSerialization();
        }

        $bindings = array_column(Arr::only($this->exportedRoutes(), $names), 'bindings');

        $this->assertSame('', $this->logged());
        $this->assertSame(array_fill(0, 3, ['post' => 'slug']), $bindings);
    }

    public function test_a_scoped_resource_keeps_the_key_of_its_parent(): void
    {
        Route::resource('posts.comments', CommentController::class)->only('show')->scoped(['comment' => 'uuid']);

        $this->assertSame(['post' => 'slug', 'comment' => 'uuid'], $this->exportedRoutes()['posts.comments.show']['bindings']);
    }
}
