<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

use Illuminate\Console\Events\CommandFinished;
use Illuminate\Console\Events\CommandStarting;
use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Contracts\Http\Kernel;
use Illuminate\Foundation\Console\AboutCommand;
use Illuminate\Foundation\Exceptions\Handler;
use Illuminate\Foundation\Http\Kernel as HttpKernel;
use Illuminate\Mail\Events\MessageSending;
use Illuminate\Support\Facades\Event;
use Illuminate\Support\ServiceProvider;
use Illuminate\View\Compilers\BladeCompiler;
use Livewire\EventBus;
use ReflectionClass;
use Throwable;
use Ziggy\Laravel\Blade\Directive;
use Ziggy\Laravel\Blade\External\ServeScripts;
use Ziggy\Laravel\Blade\Health\About;
use Ziggy\Laravel\Blade\Health\CheckScriptCommand;
use Ziggy\Laravel\Blade\Page;
use Ziggy\Laravel\Blade\PrintedBlocks;
use Ziggy\Laravel\Install\InstallCommand;

class ZiggyServiceProvider extends ServiceProvider
{
    private const CONFIG = __DIR__.'/../config/ziggy.php';

    public function register(): void
    {
        $this->mergeConfigFrom(self::CONFIG, 'ziggy');

        $this->app->scoped(PrintedBlocks::class);
        $this->app->bindIf(Directive::GENERATOR, BladeRouteGenerator::class);
    }

    public function boot(): void
    {
        $this->callAfterResolving('blade.compiler', function (BladeCompiler $blade): void {
            $blade->directive('routes', Directive::compile(...));
        });

        $this->callAfterResolving(Kernel::class, function (Kernel $kernel): void {
            if ($kernel instanceof HttpKernel) {
                $kernel->prependMiddleware(ServeScripts::class);
            }
        });

        // The directive resets the flag itself. This is for code that calls a subclass's generate().
        Event::listen('Laravel\Octane\Events\RequestReceived', function (): void {
            BladeRouteGenerator::$generated = false;
        });

        $this->startOverOnErrorPages();
        $this->noticePrerendering();
        $this->fitIntoLivewire();

        // A mail's text part is no document, so its blocks would wait for the page.
        Event::listen(MessageSending::class, function (): void {
            if (app('view')->doneRendering()) {
                app(PrintedBlocks::class)->restartPage();
            }
        });

        if ($this->app->runningInConsole()) {
            $this->commands([CommandRouteGenerator::class, CheckScriptCommand::class, InstallCommand::class]);
            $this->publishes([self::CONFIG => config_path('ziggy.php')], 'ziggy-config');
            $this->checkScriptOnOptimize();

            AboutCommand::add('Ziggy', fn () => About::rows());
        }
    }

    /** An error page takes the place of whatever was rendered before it. */
    private function startOverOnErrorPages(): void
    {
        // Laravel asks for the handler anew for each exception, before any render() of the app's can answer.
        // So does report(), which must not split a view that is still rendering.
        $this->app->beforeResolving(ExceptionHandler::class, function (): void {
            if (app()->resolved('view') && app('view')->doneRendering()) {
                self::startOver();
            }
        });

        // For code that already holds the handler.
        $this->callAfterResolving(ExceptionHandler::class, function (ExceptionHandler $handler): void {
            if ($handler instanceof Handler) {
                $handler->renderable(fn (Throwable $exception) => self::startOver());
            }
        });
    }

    private static function startOver(): void
    {
        BladeRouteGenerator::$generated = false;

        // A subclass may declare a flag of its own, which the directive resets when nothing is printed yet.
        app(PrintedBlocks::class)->reset();
    }

    private function fitIntoLivewire(): void
    {
        $this->callAfterResolving(EventBus::class, function (EventBus $events): void {
            $events->on('render', fn () => Page::fitIntoComponent(...));
        });
    }

    private function noticePrerendering(): void
    {
        Event::listen([CommandStarting::class, CommandFinished::class], function (CommandStarting|CommandFinished $event): void {
            if ($event->command === 'down') {
                app(PrintedBlocks::class)->prerendering = $event instanceof CommandStarting;
            }
        });
    }

    private function checkScriptOnOptimize(): void
    {
        // Laravel 10 and early releases of 11 take no steps from packages.
        if ((new ReflectionClass(parent::class))->hasMethod('optimizes')) {
            $this->optimizes(CheckScriptCommand::NAME, key: 'ziggy');

            return;
        }

        Event::listen(CommandFinished::class, function (CommandFinished $event): void {
            if ($event->command === 'optimize') {
                (new CheckScriptCommand)->handle();
            }
        });
    }
}
