<?php

namespace Ziggy\Laravel\Tests\Feature\Blade;

use DomainException;
use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Contracts\Support\Responsable;
use Illuminate\Foundation\Exceptions\Handler;
use Illuminate\Support\Facades\Blade;
use Illuminate\Support\Facades\Route;
use PHPUnit\Framework\Attributes\TestWith;
use ReflectionProperty;
use Symfony\Component\HttpKernel\Exception\HttpException;
use Throwable;
use Ziggy\Laravel\Tests\Support\TestCase;

/** A page that replaces one whose `@routes` was already printed is a whole page. */
class ErrorPageTest extends TestCase
{
    protected function setUp(): void
    {
        parent::setUp();

        config(['app.key' => 'key']);
        $this->project
            ->write('node_modules/ziggy-js/dist/route.iife.js', 'var route=1;')
            ->write('resources/views/broken.blade.php', '@routes @routes(json: true) @php(throw $exception)')
            ->write('resources/views/errors/403.blade.php', '@routes @routes(json: true)');
    }

    public function test_an_error_view(): void
    {
        $this->assertWholePageAfter(new HttpException(403));
    }

    #[TestWith([false])]
    #[TestWith([true])]
    public function test_a_render_callback_that_the_app_registered_first(bool $external): void
    {
        config(['ziggy.external' => $external]);
        $handler = app(ExceptionHandler::class);
        $callbacks = new ReflectionProperty(Handler::class, 'renderCallbacks');

        // bootstrap/app.php adds its callbacks before any package boots.
        $callbacks->setValue($handler, [fn (Throwable $exception) => response()->view('errors.403'), ...$callbacks->getValue($handler)]);

        $external
            ? $this->pageAfter(new DomainException)->assertSee('id="ziggy:1"', false)->assertSee('"url":', false)
            : $this->assertWholePageAfter(new DomainException);
    }

    public function test_an_exception_that_renders_itself(): void
    {
        $this->assertWholePageAfter(new class(403) extends HttpException
        {
            public function render()
            {
                return view('errors.403');
            }
        });
    }

    public function test_a_responsable_exception(): void
    {
        $this->assertWholePageAfter(new class(403) extends HttpException implements Responsable
        {
            public function toResponse($request)
            {
                return response()->view('errors.403');
            }
        });
    }

    public function test_a_handler_of_the_apps_own(): void
    {
        $this->app->singleton(ExceptionHandler::class, fn ($app) => new class($app) extends Handler
        {
            public function render($request, Throwable $e)
            {
                return response()->view('errors.403');
            }
        });

        $this->assertWholePageAfter(new DomainException);
    }

    public function test_a_controller_that_rescues_a_view(): void
    {
        Route::get('page', fn () => rescue(fn () => view('broken', ['exception' => new DomainException])->render(), fn () => view('errors.403')));

        $this->get('page')->assertSee('const Ziggy=');
    }

    public function test_an_exception_that_is_only_reported_does_not_split_a_page(): void
    {
        $html = Blade::render('@routes @php(report(new DomainException)) @routes');

        $this->assertSame([1, 1], [substr_count($html, 'const Ziggy='), substr_count($html, 'const routes=')]);
    }

    private function pageAfter(Throwable $exception)
    {
        Route::get('broken', fn () => view('broken', ['exception' => $exception]));

        return $this->get('broken');
    }

    private function assertWholePageAfter(Throwable $exception): void
    {
        $this->pageAfter($exception)->assertSee(['const Ziggy=', 'var route=1;', 'id="ziggy:1"', 'id="ziggy-routes-json"'], false);
    }
}
