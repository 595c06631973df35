<?php

namespace Ziggy\Laravel\Tests\Feature;

use PHPUnit\Framework\Attributes\DataProvider;
use Ziggy\Laravel\Tests\Support\InstallCommandTestCase;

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

    public function test_it_names_a_package_manager_that_is_missing_or_fails_or_builds_nothing(): void
    {
        unlink(base_path(self::SCRIPT));
        $this->assertStringContainsString('npm is not on the PATH', $this->install(status: 1));

        $this->project->write('bin/npm', "#!/bin/sh\necho no network >&2; exit 1");
        chmod(base_path('bin/npm'), 0755);
        $output = $this->install(status: 1);
        $this->assertStringContainsString('no network', $output);
        $this->assertStringContainsString('run `npm install '.self::PACKAGE.'`', $output);

        $this->project->write('bin/npm', "#!/bin/sh\n");
        $this->assertStringContainsString('install scripts are off', $this->install(status: 1));
        $this->assertFileDoesNotExist(resource_path('ziggy/route.iife.js'));
    }

    public function test_it_names_what_keeps_it_from_adding_the_package(): void
    {
        $this->project->write('package.json', '{,}');
        $this->assertStringContainsString('package.json is not valid JSON', $this->install(status: 1));

        $this->project->write('package.json', '{}')->write('vendor/composer/installed.json', '{}');
        $this->assertStringContainsString('neither git nor a release', $this->install(status: 1));

        unlink(base_path('package.json'));
        unlink(resource_path('ziggy/route.iife.js'));
        $this->assertStringContainsString('composer require ziggy/laravel:dev-release', $this->install('--dry-run', status: 1));
    }

    public function test_the_apps_copy_follows_the_package(): void
    {
        $this->project->write('package.json', '{ "dependencies": { "ziggy-js": "github:team/ziggy#'.self::COMMIT.'" } }');
        $this->project->write('resources/ziggy/route.iife.js', 'an older script');

        $this->assertStringContainsString('Commit it.', $this->install());
        $this->assertSame('the script', $this->project->read('resources/ziggy/route.iife.js'));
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
