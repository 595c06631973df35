<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

use Illuminate\Console\Command;
use InvalidArgumentException;
use Symfony\Component\Console\Formatter\OutputFormatter;
use Ziggy\Laravel\Exceptions\CannotWriteFile;
use Ziggy\Laravel\Generate\AtomicFiles;
use Ziggy\Laravel\Generate\Paths;
use Ziggy\Laravel\Output\Types;
use Ziggy\Laravel\Routes\ConfiguredFilter;

class CommandRouteGenerator extends Command
{
    /** @var string */
    protected $signature = 'ziggy:generate
        {path? : A directory, or a .js, .ts or .d.ts file. Default: resources/js/ziggy.js}
        {--types=false : Also write the declaration file, beside the module or at this path}
        {--types-only : Write the declaration file and no module}
        {--url= : The base URL, in place of APP_URL}
        {--group= : Groups from config/ziggy.php, separated by commas}
        {--only= : Name patterns to keep, separated by commas}
        {--except= : Name patterns to leave out, separated by commas}
        {--realpath : Take paths as they are, and not from the project root}';

    /** @var string */
    protected $description = 'Write the named routes to a JavaScript module, with optional TypeScript types';

    public function handle(): int
    {
        try {
            $files = $this->files($this->ziggy());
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

    private function ziggy(): Ziggy
    {
        $groups = $this->listOption('group');

        foreach ((new ConfiguredFilter($groups))->warnings() as $warning) {
            $this->report($warning, 'comment');
        }

        return (new Ziggy($groups, $this->baseUrl()))
            ->filter($this->listOption('only'))
            ->filter($this->listOption('except'), false);
    }

    /** @return array<string, string> Contents by path. */
    private function files(Ziggy $ziggy): array
    {
        $path = $this->argument('path');
        $paths = new Paths(is_string($path) ? $path : null, (bool) $this->option('realpath'));
        $files = [];

        if (! $this->option('types-only')) {
            $files[$paths->module()] = (string) new (Settings::formatter('file'))($ziggy);
        }

        // The option is 'false' when absent, and null or true when it is given without a path.
        $types = $this->option('types');
        $wantsTypes = ! in_array($types, ['false', false], true);

        if ($wantsTypes || $this->option('types-only')) {
            $typesPath = $paths->types($wantsTypes && $types !== 'true' ? $this->textOption('types') : null);

            if ($typesPath === $paths->module()) {
                throw new InvalidArgumentException("Ziggy: the types would overwrite {$typesPath}. Give them a .d.ts path.");
            }

            $formatter = Settings::formatter('types');

            // In `--types routes.js` the console gives the module's path to the option. A custom formatter may print JavaScript.
            if ($formatter === Types::class && str_ends_with($typesPath, '.js')) {
                throw new InvalidArgumentException("Ziggy: the types need a .d.ts path, not {$typesPath}. If that is the module's path, put it before --types.");
            }

            $files[$typesPath] = (string) new $formatter($ziggy);
        }

        return $files;
    }

    private function baseUrl(): ?string
    {
        $url = $this->textOption('url');

        if ($url !== '' && ! preg_match('#^(https?://[^/?\#\s]|/)[^?\#\s]*$#i', $url)) {
            throw new InvalidArgumentException("Ziggy: --url must be a base URL such as https://example.com/app, but it is '{$url}'.");
        }

        return $url === '' ? null : url($url);
    }

    /** @return list<string> */
    private function listOption(string $name): array
    {
        return preg_split('/\s*,\s*/', trim($this->textOption($name)), flags: PREG_SPLIT_NO_EMPTY) ?: [];
    }

    private function textOption(string $name): string
    {
        $value = $this->option($name);

        return is_string($value) ? $value : '';
    }

    /** @param  'info'|'comment'|'error'  $style */
    private function report(string $message, string $style): void
    {
        // Paths and group names may hold what the console would read as style tags.
        $this->line(OutputFormatter::escape($message), $style);
    }
}
