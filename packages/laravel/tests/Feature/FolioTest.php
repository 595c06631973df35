<?php

namespace Ziggy\Laravel\Tests\Feature;

use Illuminate\Support\Facades\Route;
use Laravel\Folio\FolioManager;
use Laravel\Folio\FolioRoutes;
use Ziggy\Laravel\Tests\Support\TestCase;

require_once __DIR__.'/../Fixtures/folio/classes.php';

class FolioTest extends TestCase
{
    public function test_pages_become_routes(): void
    {
        $this->mount(['home' => 'index', 'reindex' => 'reindex', 'post' => 'posts/[Post]/index', 'photo' => 'photos/[Plain:uuid]', 'docs' => 'docs/[...path]']);

        $this->assertEquals([
            'home' => ['uri' => '/', 'methods' => ['GET']],
            'reindex' => ['uri' => 'reindex', 'methods' => ['GET']],
            'post' => ['uri' => 'posts/{post}', 'methods' => ['GET'], 'parameters' => ['post'], 'bindings' => ['post' => 'slug']],
            'photo' => ['uri' => 'photos/{plain}', 'methods' => ['GET'], 'parameters' => ['plain'], 'bindings' => ['plain' => 'uuid']],
            'docs' => ['uri' => 'docs/{path}', 'methods' => ['GET'], 'parameters' => ['path'], 'wheres' => ['path' => '.+']],
        ], $this->exportedRoutes());
    }

    public function test_a_mount_adds_its_uri_and_domain(): void
    {
        $this->mount(['user' => '[id]'], '/admin/', '{team}.app.test');

        $this->assertSame(
            ['uri' => 'admin/{id}', 'methods' => ['GET'], 'domain' => '{team}.app.test', 'parameters' => ['team', 'id']],
            $this->exportedRoutes()['user'],
        );
    }

    public function test_pages_come_after_routes_and_before_fallbacks_with_literals_first(): void
    {
        $this->mount(['all' => 'users/[...ids]', 'one' => 'users/[id]', 'me' => 'users/me']);
        Route::fallback(fn () => '')->name('missing');
        $this->registerRoutes('home');

        $this->assertSame(['home', 'me', 'one', 'all', 'missing'], $this->names());
    }

    public function test_middleware_is_that_of_the_mount_and_the_page(): void
    {
        $this->mount(['user' => '[id]']);
        $this->app->instance(FolioManager::class, new FolioManager([(object) [
            'path' => resource_path('views/pages'),
            'middleware' => new class
            {
                public function match()
                {
                    return collect(['web', 'auth']);
                }
            },
        ]]));
        config(['ziggy.middleware' => true]);

        $this->assertSame(['web', 'auth', 'verified'], $this->exportedRoutes()['user']['middleware']);
    }

    private function mount(array $views, string $baseUri = '/', ?string $domain = null): void
    {
        $mountPath = 'resources/views/pages';

        $this->app->instance(FolioRoutes::class, new FolioRoutes(array_map(function (string $view) use ($mountPath, $baseUri, $domain) {
            $this->project->write($path = "{$mountPath}/{$view}.blade.php", '');

            return compact('mountPath', 'path', 'baseUri', 'domain');
        }, $views)));
    }
}
