<?php

// Not Folio: a stand-in for the members of laravel/folio that this package and tightenco/ziggy call.

namespace Laravel\Folio {
    class FolioRoutes
    {
        public function __construct(private array $pages) {}

        /** @return array<array{mountPath: string, path: string, baseUri: string, domain: string|null}> */
        public function routes(): array
        {
            return $this->pages;
        }
    }

    class FolioManager
    {
        public function __construct(private array $mounts) {}

        public function mountPaths(): array
        {
            return $this->mounts;
        }
    }
}

namespace Laravel\Folio\Pipeline {
    use Illuminate\Support\Collection;

    class MatchedView
    {
        public function __construct(public string $path, public array $data, public string $mountPath) {}

        public function inlineMiddleware(): Collection
        {
            return new Collection(str_contains($this->path, '[') ? ['verified'] : []);
        }
    }

    class PotentiallyBindablePathSegment
    {
        private array $parts;

        public function __construct(string $segment)
        {
            $this->parts = explode(':', trim($segment, '[].'));
        }

        public function variable(): string
        {
            return lcfirst($this->parts[0]);
        }

        public function field(): string|false
        {
            return $this->parts[1] ?? false;
        }

        public function bindable(): bool
        {
            return ctype_upper($this->parts[0][0]);
        }

        /** @return class-string */
        public function class(): string
        {
            return "Ziggy\\Laravel\\Tests\\Fixtures\\Models\\{$this->parts[0]}";
        }
    }
}
