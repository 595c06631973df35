<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Illuminate\Console\Command;
use Symfony\Component\Console\Formatter\OutputFormatter;
use Symfony\Component\Console\Output\OutputInterface;
use Throwable;
use Ziggy\Laravel\Blade\RouteFunction;
use Ziggy\Laravel\Exceptions\CannotWriteFile;
use Ziggy\Laravel\Generate\AtomicFiles;

/**
 * Plans every change, then runs the package manager, and writes last. It makes all of its changes or none.
 *
 * @internal
 */
final class InstallCommand extends Command
{
    protected $signature = 'ziggy:install
        {--dry-run : Print the changes without making them}
        {--from-ziggy : Keep the URLs of an app that used tightenco/ziggy, where nothing shows that it did}';

    protected $description = 'Add the JavaScript half of Ziggy, and switch an app over from tightenco/ziggy';

    private JavaScriptHalf $javaScript;

    /** @var array<string, Edit> By path. */
    private array $edits;

    /** @var list<string> */
    private array $notes;

    /** @var list<string> */
    private array $problems;

    /** Why the app is taken to have used Ziggy, if its config is yet to say so. */
    private ?string $sign;

    public function handle(): int
    {
        $this->javaScript = new JavaScriptHalf(Origin::ofThisPackage());
        $references = new OldReferences;
        $config = new ConfigFile;
        [$this->edits, $this->notes, $this->sign] = [[], [], null];
        $this->problems = array_values(array_filter([...$references->problems, $this->javaScript->obstacle()]));

        $this->plan(...$references->edits);
        $this->planEncoding($config, $references);
        $this->planGlobalRoute($config);
        $this->plan($config->edit());

        $addsPackage = $this->javaScript->isNeeded();

        try {
            if ($this->problems === []) {
                $this->option('dry-run') ? $this->rehearse($addsPackage) : $this->apply($addsPackage);
            }
        } catch (CannotWriteFile $failure) {
            $this->problems[] = $failure->getMessage();
        }

        return $this->problems === [] ? $this->reportSuccess($addsPackage, $references) : $this->reportFailure();
    }

    private function plan(?Edit ...$edits): void
    {
        foreach (array_filter($edits) as $edit) {
            $this->edits[$edit->path] = new Edit($edit->path, $edit->contents, [...$this->edits[$edit->path]->changes ?? [], ...$edit->changes]);
        }
    }

    private function planEncoding(ConfigFile $config, OldReferences $references): void
    {
        if ($config->lineOf('encoding') !== null) {
            return;
        }

        $this->sign = $this->option('from-ziggy') ? '--from-ziggy was given' : SignsOfZiggy::find($references, $this->javaScript);

        if ($this->sign === null) {
            $this->notes[] = "URLs use the 'strict' encoding. If this app used tightenco/ziggy, add --from-ziggy to keep its URLs.";
        } elseif ($config->set('encoding', "'laravel'")) {
            $this->notes[] = "The app keeps Ziggy's URLs, since {$this->sign}. To move to 'strict', which escapes ? # and % in a path "
                ."value, first remove any encodeURIComponent() around such values, then set 'encoding' => 'strict'.";
        } else {
            $this->problems[] = "config/ziggy.php does not return a plain array. Add 'encoding' => 'laravel' to it, to keep the app's URLs.";
        }
    }

    private function planGlobalRoute(ConfigFile $config): void
    {
        $global = new GlobalRoute(array_column($this->edits, 'contents', 'path'));

        if (! $this->javaScript->willHaveGlobal() || ! $global->isWanted()) {
            return;
        }

        $obstacle = $global->obstacle();

        if ($obstacle === null && $config->set('skip-route-function', 'true')) {
            $this->plan(...$global->edits());

            return;
        }

        $obstacle ??= 'config/ziggy.php:'.($config->lineOf('skip-route-function') ?? 1).' has no plain value for skip-route-function';
        $this->notes[] = "@routes goes on printing route() in every page, since {$obstacle}. Once that is changed, this command moves route() to the bundle.";
    }

    private function rehearse(bool $addsPackage): void
    {
        if ($addsPackage) {
            $this->say("Would run {$this->javaScript->commandLine()}", 'info');
        }

        $this->plan($this->copyOfScript(isPromised: $addsPackage));
    }

    private function apply(bool $addsPackage): void
    {
        $backup = new Backup(
            ...array_keys($this->edits),
            ...$addsPackage ? $this->javaScript->files() : [],
            ...$this->copyOfScript(isPromised: $addsPackage) ? [base_path(RouteFunction::APP_COPY)] : [],
        );

        try {
            if ($addsPackage && $failure = $this->addPackage()) {
                $this->problems[] = $failure;
                $backup->restore();

                return;
            }

            $this->plan($this->copyOfScript(isPromised: false));
            AtomicFiles::write(array_column($this->edits, 'contents', 'path'));
        } catch (Throwable $failure) {
            $backup->restore();

            throw $failure;
        }
    }

    /** @return string|null Why it failed. */
    private function addPackage(): ?string
    {
        $this->say("Running {$this->javaScript->commandLine()}", 'info');

        return $this->javaScript->add(fn (string $stream, string $text) => $this->output->write($text, false, OutputInterface::OUTPUT_RAW));
    }

    /** @param  bool  $isPromised  Whether the package that holds the script is yet to come. */
    private function copyOfScript(bool $isPromised): ?Edit
    {
        $copy = base_path(RouteFunction::APP_COPY);
        $installed = RouteFunction::installed();
        $script = $installed === null ? '' : (string) file_get_contents($installed);
        $isOutdated = $installed !== null && (! is_file($copy) || file_get_contents($copy) !== $script);

        return RouteFunction::bundled() === null && ($isPromised || $isOutdated)
            ? new Edit($copy, $script, ['a copy of route(), for servers with no node_modules. Commit it.'])
            : null;
    }

    private function reportSuccess(bool $addsPackage, OldReferences $references): int
    {
        foreach ($this->edits as $edit) {
            foreach ($edit->changes as $change) {
                $this->say(($this->option('dry-run') ? 'Would write ' : 'Wrote ').AppFiles::relative($edit->path).": {$change}", 'info');
            }
        }

        if (! is_file(base_path('package.json'))) {
            $this->notes[] = 'The app has no package.json, and @routes needs none: no JavaScript package was added.';
        }

        $isUnchanged = ! $addsPackage && $this->edits === [];
        $setUp = $this->sign === null && $references->foundIn === null && ! $references->isUsed ? NextSteps::toSetUp($this->javaScript) : [];

        $this->say(implode(PHP_EOL, [...$this->notes, ...match (true) {
            $isUnchanged => ['Nothing to change.', ...$setUp],
            (bool) $this->option('dry-run') => ['This was a dry run: nothing was changed.'],
            default => ['Ziggy is installed.', ...$setUp ?: NextSteps::toRebuild($this->javaScript)],
        }]));

        return self::SUCCESS;
    }

    private function reportFailure(): int
    {
        $this->say('Ziggy was not installed, and the app\'s files are as they were:', 'error');
        array_walk($this->problems, fn (string $problem) => $this->say("- {$problem}"));

        // The fix may remove the sign.
        $this->say('Then run `php artisan ziggy:install'.($this->sign === null ? '' : ' --from-ziggy').'` again.');

        return self::FAILURE;
    }

    /** @param  'info'|'error'|null  $style */
    private function say(string $text, ?string $style = null): void
    {
        $this->line(OutputFormatter::escape($text), $style);
    }
}
