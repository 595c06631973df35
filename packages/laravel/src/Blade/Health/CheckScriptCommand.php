<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade\Health;

use Illuminate\Console\Command;
use Ziggy\Laravel\Blade\RouteFunction;
use Ziggy\Laravel\Exceptions\RouteFunctionMissing;
use Ziggy\Laravel\Settings;

/**
 * The last step of `php artisan optimize`.
 *
 * @internal
 */
final class CheckScriptCommand extends Command
{
    public const NAME = 'ziggy:check-script';

    protected $signature = self::NAME;

    protected $description = 'Fail if a view needs the script that defines route(), and it is missing';

    protected $hidden = true;

    /** It throws, because `optimize` hides the output of its steps and ignores their exit codes. */
    public function handle(): void
    {
        $this->useCachedSettings();

        if (config('ziggy.skip-route-function')) {
            return;
        }

        try {
            RouteFunction::path();
        } catch (RouteFunctionMissing $missing) {
            if (Settings::path('route-function-path') !== null || Views::needRouteFunction()) {
                throw $missing;
            }
        }
    }

    /** The site will run on the config that `optimize` has just cached, but this process began with the one before. */
    private function useCachedSettings(): void
    {
        $path = app()->getCachedConfigPath();

        if (! is_file($path)) {
            return;
        }

        if (function_exists('opcache_invalidate')) {
            @opcache_invalidate($path, true);
        }

        config(['ziggy' => (require $path)['ziggy'] ?? []]);
    }
}
