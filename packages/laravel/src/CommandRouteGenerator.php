<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

use Illuminate\Console\Command;
use InvalidArgumentException;
use Stringable;
use Symfony\Component\Console\Formatter\OutputFormatter;
use Ziggy\Laravel\Exceptions\CannotWriteFile;
use Ziggy\Laravel\Generate\AtomicFiles;
use Ziggy\Laravel\Generate\DeclarationMap;
use Ziggy\Laravel\Generate\Paths;
use Ziggy\Laravel\Generate\StaleCaches;
use Ziggy\Laravel\Output\Types;
use Ziggy\Laravel\Routes\BaseUrl;
use Ziggy\Laravel\Routes\Names;

class CommandRouteGenerator extends Command
{
    /** @var string */
    protected $signature = 'ziggy:generate
        {path? : A directory, or a .js, .ts or .d.ts file. Default: resources/js/ziggy.js}
        {--types=false : Also write the declaration file, beside the module or at this path}
        {--types-only : Write the declaration file and no module}
        {--url= : The base URL, in place of APP_URL}
        {--group=* : Groups from config/ziggy.php, separated by commas}
        {--only=* : Name patterns to keep, separated by commas}
        {--except=* : Name patterns to leave out, separated by commas}
        {--relative : Make route() return relative URLs by default}
        {--realpath : Take paths as they are, and not from the project root}';

    /** @var string */
    protected $description = 'Write the named routes to a JavaScript module, with optional TypeScript types';

    /**
     * Laravel calls this when a command has no handle(). Subclasses declare that as `handle(): int`, or as
     * `handle(Filesystem $files)` if they were written for Ziggy, and no one parent method fits both.
     */
    public function __invoke(): int
    {
        try {
            $files = Warnings::sendTo(fn (string $warning) => $this->report($warning, 'comment'), function () {
                StaleCaches::warn();

                return $this->files($this->ziggy());
            });
            $changed = AtomicFiles::write($files);
        } catch (CannotWriteFile|InvalidArgumentException $exception) {
            $this->report($exception->getMessage(), 'error');

            return self::FAILURE;
        }

        foreach (array_keys($files) as $path) {
            $this->report((in_array($path, $changed, true) ? 'Wrote ' : 'Unchanged: ').$path, 'info');
        }

        return self::SUCCESS;
    }

    /**
     * Answers a subclass's `parent::handle()`.
     *
     * @param  string  $method
     * @param  array<mixed>  $parameters
     */
    public function __call($method, $parameters)
    {
        return $method === 'handle' ? $this->__invoke() : parent::__call($method, $parameters);
    }

    /**
     * A filter may be repeated, but subclasses expect one text.
     *
     * @param  string|null  $key
     * @return array<mixed>|scalar|null
     */
    public function option($key = null)
    {
        $value = parent::option($key);

        return in_array($key, ['group', 'only', 'except'], true) && is_array($value)
            ? (implode(',', Names::fromArgument($value, "--{$key}")) ?: null)
            : $value;
    }

    private function ziggy(): Ziggy
    {
        $ziggy = (new Ziggy($this->narrowingOption('group'), $this->baseUrl()))
            ->filter($this->narrowingOption('only'))
            ->filter($this->listOption('except'), false);

        return $this->given('relative') ? $ziggy->withRelativeUrls() : $ziggy;
    }

    /** @return array<string, string> Contents by path. */
    private function files(Ziggy $ziggy): array
    {
        $path = $this->hasArgument('path') ? $this->argument('path') : null;
        $paths = new Paths(is_string($path) ? $path : null, (bool) $this->given('realpath'));
        $files = [];

        if (! $this->given('types-only')) {
            $files[$paths->module()] = (string) new (Settings::formatter('file'))($ziggy);
        }

        // The option is 'false' when absent, and null or true when it is given without a path.
        $types = $this->hasOption('types') ? $this->option('types') : false;
        $wantsTypes = ! in_array($types, ['false', false], true);

        if ($wantsTypes || $this->given('types-only')) {
            $typesPath = $paths->types($wantsTypes && $types !== 'true' ? $this->textOption('types') : null);

            if ($typesPath === $paths->module()) {
                throw new InvalidArgumentException("Ziggy: the types would overwrite {$typesPath}. Give them a .d.ts path.");
            }

            $formatter = Settings::formatter('types');

            // In `--types routes.js` the console gives the module's path to the option. A custom formatter may print JavaScript.
            if ($formatter === Types::class && str_ends_with($typesPath, '.js')) {
                throw new InvalidArgumentException("Ziggy: the types need a .d.ts path, not {$typesPath}. If that is the module's path, put it before --types.");
            }

            $files += $this->typeFiles(new $formatter($ziggy), $typesPath);
        }

        return $files;
    }

    /** @return array<string, string> */
    private function typeFiles(Stringable $types, string $path): array
    {
        $files = [$path => (string) $types];

        if (! $types instanceof Types) {
            return $files;
        }

        foreach ($this->output->isVerbose() ? $types->routesWithoutRules() : [] as $name) {
            $this->report("No rules found, so it takes any body: {$name}", 'comment');
        }

        // TypeScript reads the map of a declaration file only.
        return $files + (preg_match('/\.d\.[cm]?ts$/', $path) ? ["{$path}.map" => DeclarationMap::of($files[$path], $path)] : []);
    }

    private function baseUrl(): ?string
    {
        $url = $this->textOption('url');

        if ($url !== '' && ! preg_match('#^(https?://[^/?\#\s]|/)[^?\#\s]*$#i', $url)) {
            throw new InvalidArgumentException("Ziggy: --url must be a base URL such as https://example.com/app, but it is '{$url}'.");
        }

        return preg_match('#^/(?!/)#', $url) ? BaseUrl::current().$url : ($url ?: null);
    }

    /**
     * An empty list, as from an unset shell variable, must not mean every route.
     *
     * @return list<string>
     */
    private function narrowingOption(string $name): array
    {
        $list = $this->listOption($name);

        if ($list === [] && $this->input->hasParameterOption("--{$name}", true) && $this->input->getOption($name) !== null) {
            throw new InvalidArgumentException("Ziggy: --{$name} is empty. Give it a value, or leave it out to export every route.");
        }

        return $list;
    }

    /** @return list<string> */
    private function listOption(string $name): array
    {
        return Names::splitAtCommas(implode(',', Names::fromArgument($this->given($name), "--{$name}")));
    }

    private function textOption(string $name): string
    {
        $value = $this->given($name);

        return is_string($value) ? $value : '';
    }

    /** A subclass's signature may lack the option. */
    private function given(string $name): mixed
    {
        return $this->hasOption($name) ? $this->option($name) : null;
    }

    /** @param  'info'|'comment'|'error'  $style */
    private function report(string $message, string $style): void
    {
        // Paths and group names may hold what the console would read as style tags.
        $this->line(OutputFormatter::escape($message), $style);
    }
}
