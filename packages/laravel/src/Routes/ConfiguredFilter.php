<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Illuminate\Support\Facades\Log;
use Ziggy\Laravel\Settings;

/**
 * Applies `groups`, `only` and `except` from config/ziggy.php.
 *
 * @internal
 */
final class ConfiguredFilter
{
    /** @var array<list<string>> */
    private array $groups = [];

    /** @var list<string> */
    private array $unknownGroups = [];

    /** @param  array<string>|string|null  $group */
    public function __construct(array|string|null $group)
    {
        foreach ($group === '' ? [] : (array) $group as $name) {
            $patterns = Settings::group((string) $name);

            if ($patterns === null) {
                $this->unknownGroups[] = (string) $name;
            } else {
                $this->groups[] = $patterns;
            }
        }
    }

    /**
     * @template T
     *
     * @param  array<T>  $routes
     * @return array<T>
     */
    public function apply(array $routes): array
    {
        foreach ($this->warnings() as $warning) {
            Log::warning($warning);
        }

        if ($this->groups !== []) {
            $patterns = array_merge(...$this->groups);

            return $patterns === [] ? [] : (new NamePatterns($patterns))->keep($routes);
        }

        $only = Settings::patterns('only');
        $except = Settings::patterns('except');

        return match (true) {
            $only && ! $except => (new NamePatterns($only))->keep($routes),
            $except && ! $only => (new NamePatterns($except))->drop($routes),
            default => $routes,
        };
    }

    /** @return list<string> */
    public function warnings(): array
    {
        $outcome = $this->groups === [] ? '`only` and `except` apply instead' : 'it adds no routes';

        $warnings = array_map(
            fn (string $name) => "Ziggy: there is no group '{$name}' under `groups` in config/ziggy.php, so {$outcome}.",
            $this->unknownGroups,
        );

        if ($this->groups === [] && Settings::patterns('only') && Settings::patterns('except')) {
            $warnings[] = 'Ziggy: config/ziggy.php sets both `only` and `except`, so every route is exported. '
                ."Keep one, and write exceptions as '!name'.";
        }

        return $warnings;
    }
}
