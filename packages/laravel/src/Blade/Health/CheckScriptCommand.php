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
}
