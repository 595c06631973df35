<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Illuminate\Support\Str;
use Laravel\Folio\Pipeline\PotentiallyBindablePathSegment;

/**
 * Reads a route from the path of a Folio page.
 *
 * @internal
 *
 * @phpstan-import-type Definition from RouteTable
 */
final class FolioPage
{
    /** What Folio's router looks for at each segment of a URL, in its order. */
    private const TRIED = [
        'directory with the index' => 0,
        'view for the rest' => 1,
        'directory' => 2,
        'wildcard directory' => 3,
        'view' => 4,
        'wildcard view' => 5,
    ];

    /** @var list<string> The directories and the file, without `index` and the extension. */
    private array $segments;

    private bool $isIndex;

    /** @param  string  $view  The file's path inside the mounted directory. */
    public function __construct(string $view, private string $baseUri, private ?string $domain)
    {
        $segments = preg_split('#[/\\\\]#', Str::beforeLast($view, '.blade.php'), flags: PREG_SPLIT_NO_EMPTY) ?: [];

        $this->isIndex = end($segments) === 'index';
        $this->segments = $this->isIndex ? array_slice($segments, 0, -1) : $segments;
    }

    /**
     * @param  list<string>  $middleware
     * @return Definition
     */
    public function definition(RouteKeys $keys, array $middleware): array
    {
        preg_match_all('/\{(\w+)/', $this->domain ?? '', $inDomain);

        $parameters = $inDomain[1];
        $uri = preg_split('#/#', $this->baseUri, flags: PREG_SPLIT_NO_EMPTY) ?: [];
        $wheres = $bindings = $lists = $aliases = [];

        foreach ($this->segments as $segment) {
            if (! str_starts_with($segment, '[')) {
                $uri[] = $segment;

                continue;
            }

            $wildcard = new PotentiallyBindablePathSegment($segment);
            $parameters[] = $name = $wildcard->variable();
            $uri[] = '{'.$name.'}';

            if (str_starts_with($segment, '[...')) {
                $wheres[$name] = '.+';
                $lists[] = $name;
            }

            if ($key = $wildcard->field() ?: $this->keyOf($wildcard->class(), $keys)) {
                $bindings[$name] = (string) $key;
            }

            // Folio's route() takes any key that is the variable once it is in camel case.
            foreach ([trim($segment, '[].'), Str::snake($name)] as $spelling) {
                if ($spelling !== $name && $spelling !== ucfirst($name) && Str::camel($spelling) === $name) {
                    $aliases[$spelling] = $name;
                }
            }
        }

        return ['uri' => $uri === [] ? '/' : implode('/', $uri), 'methods' => ['GET']] + array_filter([
            'wheres' => $wheres,
            'domain' => $this->domain,
            'parameters' => $parameters,
            'bindings' => $bindings,
            'middleware' => $middleware,
            'lists' => $lists,
            'aliases' => array_diff_key($aliases, array_flip($parameters)),
        ]);
    }

    /** Text that sorts the pages of a mount as Folio's router tries them. Of two wildcards, it takes the first by name. */
    public function rank(): string
    {
        $rank = '';

        foreach ($this->segments as $index => $segment) {
            $isLast = $index === count($this->segments) - 1;
            $isView = $isLast && ! $this->isIndex;
            $isWildcard = str_starts_with($segment, '[');

            $rank .= self::TRIED[match (true) {
                $isView && str_starts_with($segment, '[...') => 'view for the rest',
                $isView => $isWildcard ? 'wildcard view' : 'view',
                $isWildcard => 'wildcard directory',
                default => $isLast ? 'directory with the index' : 'directory',
            }]."{$segment}\0";
        }

        return $rank;
    }

    /** Not Folio's `bindable()`, which is true of an enum and throws for `[locale]`, the name of a PHP class. */
    private function keyOf(string $class, RouteKeys $keys): ?string
    {
        $model = RoutableTypes::ifRoutable($class);

        return $model === null ? null : $keys->of($model);
    }
}
