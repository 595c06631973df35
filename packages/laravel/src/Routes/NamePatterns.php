<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Illuminate\Support\Str;

/**
 * Route name patterns: `*` matches any text and a leading `!` makes an exception.
 *
 * @internal
 */
final class NamePatterns
{
    /** @var list<string> */
    private array $plain = [];

    /** @var list<string> */
    private array $negated = [];

    /** @param  list<string>  $patterns */
    public function __construct(array $patterns)
    {
        foreach ($patterns as $text) {
            // 'a.*,b.*' from an environment variable must hide both. A name may hold a comma too.
            foreach (array_unique([$text, ...Names::splitAtCommas($text)]) as $pattern) {
                if (str_starts_with($pattern, '!')) {
                    $this->negated[] = substr($pattern, 1);
                } else {
                    $this->plain[] = $pattern;
                }
            }
        }
    }

    /**
     * @template T
     *
     * @param  array<T>  $routes
     * @return array<T>
     */
    public function keep(array $routes): array
    {
        return $this->plain === [] && $this->negated === []
            ? $routes
            : array_filter($routes, $this->matches(...), ARRAY_FILTER_USE_KEY);
    }

    /**
     * @template T
     *
     * @param  array<T>  $routes
     * @return array<T>
     */
    public function drop(array $routes): array
    {
        // As in Ziggy, a list of nothing but `!` patterns hides those names whichever way it is used.
        return $this->plain === [] ? $this->keep($routes) : array_diff_key($routes, $this->keep($routes));
    }

    private function matches(string|int $name): bool
    {
        return ($this->plain === [] || Str::is($this->plain, (string) $name))
            && ! Str::is($this->negated, (string) $name);
    }
}
