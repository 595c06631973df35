<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Illuminate\Console\Command;
use Symfony\Component\Console\Formatter\OutputFormatter;
use Symfony\Component\Console\Output\OutputInterface;
use Ziggy\Laravel\Blade\RouteFunction;
use Ziggy\Laravel\Exceptions\CannotWriteFile;
use Ziggy\Laravel\Generate\AtomicFiles;

/** @internal */
final class InstallCommand extends Command
{
    protected $signature = 'ziggy:install
        {--dry-run : Print the changes without making them}
        {--from-ziggy : Keep the URLs of an app that used tightenco/ziggy, where nothing shows that it did}';

    protected $description = 'Add the JavaScript half of Ziggy, and switch an app over from tightenco/ziggy';

    private int $changes;

    /** @var list<string> */
    private array $problems;

    public function handle(): int
    {
        [$this->changes, $this->problems] = [0, []];

        try {
            $javaScript = new JavaScriptHalf(Origin::ofThisPackage());

            // The files come first: the package manager removes one of the signs that the app used Ziggy.
            $this->switchFromZiggy($javaScript);
            $this->addJavaScript($javaScript);
            $this->copyScript();
        } catch (CannotWriteFile $failure) {
            $this->problems[] = $failure->getMessage().' Then run this command again.';
        }

        return $this->summarise();
    }

    private function switchFromZiggy(JavaScriptHalf $javaScript): void
    {
        $references = new OldReferences;
        $this->problems = $references->problems;
        $edits = $references->edits;
        $note = null;

        $config = new ConfigFile;
        if (! $config->setsEncoding()) {
            $sign = $this->option('from-ziggy') ? '--from-ziggy was given' : SignsOfZiggy::find($references, $javaScript);

            if ($sign === null) {
                $note = "URLs use the 'strict' encoding. If this app used tightenco/ziggy, add --from-ziggy to keep its URLs.";
            } elseif ($edit = $config->withLaravelEncoding()) {
                $edits[] = $edit;
                $note = "The app keeps Ziggy's URLs, since {$sign}. To move to 'strict', which escapes ? # and % in a path "
                    ."value, first remove any encodeURIComponent() around such values, then set 'encoding' => 'strict'.";
            } else {
                $this->problems[] = "config/ziggy.php does not return a plain array. Add 'encoding' => 'laravel' to it, to keep the app's URLs.";
            }
        }

        $this->write(...$edits);

        if ($note !== null) {
            $this->say($note);
        }

        if ($edits !== [] && app()->configurationIsCached()) {
            $this->say('The config is cached. Run `php artisan config:cache` again.');
        }
    }

    private function addJavaScript(JavaScriptHalf $javaScript): void
    {
        if ($obstacle = $javaScript->obstacle()) {
            $this->problems[] = $obstacle;
        } elseif (! is_file(base_path('package.json'))) {
            $this->say('The app has no package.json, and @routes needs none: no JavaScript package was added.');
        } elseif (! $javaScript->isCurrent()) {
            $this->changes++;
            $this->say(($this->option('dry-run') ? 'Would run ' : 'Running ').$javaScript->commandLine(), 'info');

            $print = fn (string $stream, string $text) => $this->output->write($text, false, OutputInterface::OUTPUT_RAW);
            if (! $this->option('dry-run') && $failure = $javaScript->add($print)) {
                $this->problems[] = $failure;
            }
        }
    }

    private function copyScript(): void
    {
        if (RouteFunction::bundled() !== null) {
            return;
        }

        $copy = base_path(RouteFunction::APP_COPY);
        $installed = RouteFunction::installed();
        $script = $installed === null ? '' : (string) file_get_contents($installed);

        // In a dry run, the package that holds the script may be yet to come.
        $isPromised = $installed === null && $this->option('dry-run') && is_file(base_path('package.json'));
        $isOutdated = $installed !== null && (! is_file($copy) || file_get_contents($copy) !== $script);

        if ($isPromised || $isOutdated) {
            $this->write(new Edit($copy, $script, ['a copy of route(), for servers with no node_modules. Commit it.']));
        }
    }

    private function write(Edit ...$edits): void
    {
        if (! $this->option('dry-run')) {
            AtomicFiles::write(array_column($edits, 'contents', 'path'));
        }

        foreach ($edits as $edit) {
            $this->changes++;

            foreach ($edit->changes as $change) {
                $verb = $this->option('dry-run') ? 'Would write' : 'Wrote';
                $this->say("{$verb} ".AppFiles::relative($edit->path).": {$change}", 'info');
            }
        }
    }

    private function summarise(): int
    {
        if ($this->problems !== []) {
            $this->say('Could not do everything:', 'error');
            array_walk($this->problems, fn (string $problem) => $this->say("- {$problem}"));

            return self::FAILURE;
        }

        $this->say(match (true) {
            $this->changes === 0 => 'Nothing to change.',
            (bool) $this->option('dry-run') => 'This was a dry run: nothing was changed.',
            default => 'Ziggy is installed.',
        });

        return self::SUCCESS;
    }

    /** @param  'info'|'error'|null  $style */
    private function say(string $text, ?string $style = null): void
    {
        $this->line(OutputFormatter::escape($text), $style);
    }
}
