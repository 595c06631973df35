<?php

namespace Ziggy\Laravel\Tests\Feature;

use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\Attributes\TestWith;
use Ziggy\Laravel\Tests\Support\InstallCommandTestCase;
use Ziggy\Laravel\Tests\Support\Scratch;

/** Which command is chosen, and how it can fail. tests/Install runs the real package managers. */
class InstallJavaScriptTest extends InstallCommandTestCase
{
    private const COMMIT = '0123456789abcdef0123456789abcdef01234567';

    private const PACKAGE = 'ziggy-js@git+https://git.test/ziggy#'.self::COMMIT;

    private string $path;

    protected function setUp(): void
    {
        parent::setUp();

        $this->path = getenv('PATH');
        $this->usePath(base_path('bin'));
        $this->installedFrom('https://git.test/ziggy');
    }

    protected function tearDown(): void
    {
        $this->usePath($this->path);

        parent::tearDown();
    }

    public static function urls(): array
    {
        return [
            ['https://user:token@git.test/a.git', 'git+https://git.test/a.git'],
            ['git@git.test:team/a.git', 'git+ssh://git@git.test:team/a.git'],
            ['ssh://git@git.test:22/a', 'git+ssh://git@git.test:22/a'],
            ['git://git.test/a', 'git://git.test/a'],
            ['/clones/my #1', 'git+file:///clones/my%20%231'],
        ];
    }

    #[DataProvider('urls')]
    public function test_it_asks_for_the_commit_that_composer_installed(string $url, string $specifier): void
    {
        $this->installedFrom($url);

        $this->assertStringContainsString("Would run npm install ziggy-js@{$specifier}#".self::COMMIT, $this->install('--dry-run'));
    }

    public static function managers(): array
    {
        return [
            [['yarn.lock', 'package-lock.json'], [], 'yarn add '],
            [['yarn.lock', 'package-lock.json'], ['packageManager' => 'npm@11.0.0'], 'npm install '],
            [['bun.lockb'], ['packageManager' => 'yarn@1.22.22'], 'bun add --trust '],
            [[], ['packageManager' => 'pnpm@10.0.0'], 'pnpm add --ignore-workspace-root-check --allow-build='.self::PACKAGE.' '],
            [[], ['devDependencies' => ['ziggy-js' => '^2.0']], 'npm install -D '],
        ];
    }

    #[DataProvider('managers')]
    public function test_it_uses_the_apps_package_manager(array $lockfiles, array $manifest, string $command): void
    {
        array_map(fn ($file) => $this->project->write($file, ''), $lockfiles);
        $this->project->write('package.json', "\u{FEFF}".json_encode((object) $manifest));

        $this->assertStringContainsString("Would run {$command}".self::PACKAGE.PHP_EOL, $this->install('--dry-run'));
    }

    #[TestWith([null, 'npm is not on the PATH'])]
    #[TestWith(['echo no network >&2; exit 1', "no network\n"])]
    #[TestWith(['exit 1', 'run `npm install '.self::PACKAGE.'`'])]
    #[TestWith(['kill $$', 'npm failed'])]
    #[TestWith(['exit 0', 'install scripts are off'])]
    public function test_a_package_manager_that_fails_leaves_every_file_as_it_was(?string $ending, string $message): void
    {
        unlink(base_path(self::SCRIPT));
        $this->project->write('resources/js/app.js', "import route from '../../vendor/tightenco/ziggy';");
        $ending === null || $this->fakeNpm("echo {} > package.json; echo {} > package-lock.json; {$ending}");
        $before = $this->snapshot();

        $this->assertStringContainsString($message, $this->install(status: 1));
        $this->assertSame($before, $this->snapshot());
    }

    public function test_a_file_that_cannot_be_written_is_found_before_the_package_manager_runs(): void
    {
        $this->fakeNpm('exit 0')->write('resources/ziggy', 'a file in the place of a directory');

        $output = $this->install(status: 1);

        $this->assertStringContainsString('resources/ziggy is not a writable directory', $output);
        $this->assertStringNotContainsString('Running', $output);
    }

    public function test_a_write_that_fails_after_it_takes_the_package_back(): void
    {
        $this->fakeNpm('echo {} > package.json; echo > resources/ziggy')->write('resources/js/app.js', "import 'ziggy-js/dist/vue';");
        $before = $this->snapshot();

        $this->assertStringContainsString('cannot write', $this->install(status: 1));
        $this->assertSame($before, $this->snapshot());
    }

    public function test_it_names_what_keeps_it_from_adding_the_package(): void
    {
        $this->project->write('package.json', '{,}');
        $this->assertStringContainsString('package.json is not valid JSON', $this->install(status: 1));

        $this->project->write('package.json', '{}')->write('vendor/composer/installed.json', '{}');
        $this->assertStringContainsString('neither git nor a release', $this->install(status: 1));

        unlink(base_path('package.json'));
        $this->assertStringContainsString('composer require ziggy/laravel:dev-release', $this->install('--dry-run', status: 1));
    }

    public function test_the_apps_copy_follows_the_package(): void
    {
        $this->project->write('package.json', '{ "dependencies": { "ziggy-js": "github:team/ziggy#'.self::COMMIT.'" } }');
        $this->project->write('resources/ziggy/route.iife.js', 'an older script');

        $this->assertStringContainsString('Commit it.', $this->install());
        $this->assertSame('the script', $this->project->read('resources/ziggy/route.iife.js'));
    }

    private function fakeNpm(string $script): Scratch
    {
        $this->project->write('bin/npm', "#!/bin/sh\n{$script}");
        chmod(base_path('bin/npm'), 0755);

        return $this->project;
    }

    private function installedFrom(string $url): void
    {
        $this->project->write('vendor/composer/installed.json', json_encode(['packages' => [
            ['name' => 'ziggy/laravel', 'source' => ['type' => 'git', 'url' => $url, 'reference' => self::COMMIT]],
        ]]));
    }

    private function usePath(string $path): void
    {
        putenv("PATH={$path}");
        $_SERVER['PATH'] = $_ENV['PATH'] = $path;
    }
}
