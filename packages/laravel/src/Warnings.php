<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

use Closure;
use Illuminate\Support\Facades\Log;
use Throwable;

/**
 * Reports what an export had to work around: to the log, or to the command that is running.
 *
 * @internal
 */
final class Warnings
{
    private const LISTENER = self::class.'@listener';

    public static function add(string $message): void
    {
        try {
            app()->bound(self::LISTENER) ? app(self::LISTENER)("Ziggy: {$message}") : Log::warning("Ziggy: {$message}");
        } catch (Throwable) {
            // A log that cannot be written is no reason to fail the page.
            error_log("Ziggy: {$message}");
        }
    }

    /**
     * Runs the app's code. If that throws, it warns of the consequence and returns null.
     *
     * @template T
     *
     * @param  Closure(): T  $work
     * @return T|null
     */
    public static function attempt(Closure $work, string $consequence): mixed
    {
        try {
            return $work();
        } catch (Throwable $cause) {
            self::add("{$consequence}. ".$cause::class.": {$cause->getMessage()}");

            return null;
        }
    }

    /**
     * @template T
     *
     * @param  Closure(string): void  $listener
     * @param  Closure(): T  $work
     * @return T
     */
    public static function sendTo(Closure $listener, Closure $work): mixed
    {
        app()->instance(self::LISTENER, $listener);

        try {
            return $work();
        } finally {
            app()->forgetInstance(self::LISTENER);
        }
    }
}
