<?php

// Not Folio: a stand-in for the members of laravel/folio that this package calls.
// FolioTest passes with either, and uses the real one if it is installed.

namespace Laravel\Folio {
    use Illuminate\Support\Collection;
    use Illuminate\Support\Facades\File;
    use Illuminate\Support\Facades\Route;
    use Illuminate\Support\ServiceProvider;
    use Illuminate\Support\Str;
    use Laravel\Folio\Pipeline\MatchedView;

    function name(string $name): void
    {
        MatchedView::$declared['name'] = $name;
    }

    function middleware(array $middleware): void
    {
        MatchedView::$declared['middleware'] = $middleware;
    }

    class FolioServiceProvider extends ServiceProvider
    {
        public $singletons = [FolioManager::class => FolioManager::class, FolioRoutes::class => FolioRoutes::class];
    }

    class FolioManager
    {
        private array $mounts = [];

        public function registerRoute(string $path, string $uri, array $middleware, ?string $domain): void
        {
            $this->mounts[] = new MountPath(realpath($path), Str::start($uri, '/'), new PathBasedMiddlewareList($middleware), $domain);

            Route::fallback(fn () => '')->name('laravel-folio');
        }

        /** @return array<MountPath> */
        public function mountPaths(): array
        {
            return $this->mounts;
        }
    }

    class MountPath
    {
        public function __construct(
            public string $path,
            public string $baseUri,
            public PathBasedMiddlewareList $middleware,
            public ?string $domain,
        ) {}
    }

    class PathBasedMiddlewareList
    {
        public function __construct(private array $byPattern) {}

        public function match(MatchedView $view): Collection
        {
            $inMount = Str::after($view->path, "{$view->mountPath}/");

            return collect($this->byPattern)->filter(fn ($_, $pattern) => Str::is($pattern, $inMount))->flatten();
        }
    }

    class FolioRoutes
    {
        public function __construct(private FolioManager $manager) {}

        /** @return array<array{mountPath: string, path: string, baseUri: string, domain: string|null}> */
        public function routes(): array
        {
            $pages = [];

            foreach ($this->manager->mountPaths() as $mount) {
                foreach (File::allFiles($mount->path) as $file) {
                    $pages[(string) (new MatchedView($file->getPathname(), []))->name()] = [
                        'mountPath' => Str::after($mount->path, base_path()),
                        'path' => Str::after($file->getPathname(), base_path()),
                        'baseUri' => $mount->baseUri,
                        'domain' => $mount->domain,
                    ];
                }
            }

            return array_diff_key($pages, ['' => 'unnamed']);
        }
    }
}

namespace Laravel\Folio\Pipeline {
    use Closure;
    use Illuminate\Support\Collection;
    use Illuminate\Support\Str;

    class MatchedView
    {
        public static array $declared;

        public function __construct(public string $path, public array $data, public ?string $mountPath = null) {}

        public function name(): ?string
        {
            return $this->run()['name'] ?? null;
        }

        public function inlineMiddleware(): Collection
        {
            return new Collection($this->run()['middleware'] ?? []);
        }

        private function run(): array
        {
            self::$declared = [];
            require $this->path;

            return self::$declared;
        }
    }

    class PotentiallyBindablePathSegment
    {
        private const FORM = '/^\[(?<many>\.{3})?\.?(?<class>[\w.]+)(?:[:-](?<field>\w+))?(?:(?:\|\$?|-\$)(?<variable>\w+))?\]$/';

        private static ?Closure $namespaces = null;

        private array $parts;

        public function __construct(string $segment)
        {
            preg_match(self::FORM, $segment, $parts, PREG_UNMATCHED_AS_NULL);
            $this->parts = $parts;
        }

        public static function resolveUrlRoutableNamespacesUsing(?Closure $namespaces): void
        {
            self::$namespaces = $namespaces;
        }

        public function variable(): string
        {
            $word = Str::afterLast($this->parts['class'], '.');

            return $this->parts['variable'] ?? Str::camel($this->parts['many'] ? Str::plural($word) : $word);
        }

        public function field(): string|bool
        {
            return $this->parts['field'] ?? false;
        }

        public function class(): string
        {
            $class = strtr($this->parts['class'], '.', '\\');
            $candidates = array_map(fn ($namespace) => ltrim("{$namespace}\\{$class}", '\\'), value(self::$namespaces) ?? ['App\Models', 'App', '']);

            return str_contains($class, '\\') ? $class : (current(array_filter($candidates, class_exists(...))) ?: $candidates[0]);
        }
    }
}
