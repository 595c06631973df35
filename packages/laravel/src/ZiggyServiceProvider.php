<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Foundation\Exceptions\Handler;
use Illuminate\Support\ServiceProvider;
use Illuminate\View\Compilers\BladeCompiler;
use Throwable;
use Ziggy\Laravel\Blade\PrintedBlocks;

class ZiggyServiceProvider extends ServiceProvider
{
    private const CONFIG = __DIR__.'/../config/ziggy.php';

    /** The directive asks for Ziggy's name, so an app may bind its own generator to either. */
    private const GENERATOR = 'Tighten\Ziggy\BladeRouteGenerator';

    public function register(): void
    {
        $this->mergeConfigFrom(self::CONFIG, 'ziggy');

        $this->app->scoped(PrintedBlocks::class);
        $this->app->bindIf(self::GENERATOR, BladeRouteGenerator::class);
    }

    public function boot(): void
    {
        $this->callAfterResolving('blade.compiler', function (BladeCompiler $blade): void {
            $blade->directive('routes', fn (string $arguments) => sprintf(
                '<?php echo app(%s)->generate(%s); ?>',
                var_export(self::GENERATOR, true),
                $arguments,
            ));
        });

        // An error page takes the place of whatever was rendered before it.
        $this->callAfterResolving(ExceptionHandler::class, function (ExceptionHandler $handler): void {
            if ($handler instanceof Handler) {
                $handler->renderable(fn (Throwable $exception) => app(PrintedBlocks::class)->reset());
            }
        });

        if ($this->app->runningInConsole()) {
            $this->commands(CommandRouteGenerator::class);
            $this->publishes([self::CONFIG => config_path('ziggy.php')], 'ziggy-config');
        }
    }
}
