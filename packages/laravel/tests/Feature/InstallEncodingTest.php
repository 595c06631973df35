<?php

namespace Ziggy\Laravel\Tests\Feature;

use PHPUnit\Framework\Attributes\DataProvider;
use Ziggy\Laravel\Tests\Support\InstallCommandTestCase;
use Ziggy\Laravel\Tests\Support\Scratch;

class InstallEncodingTest extends InstallCommandTestCase
{
    public function test_a_new_app_stays_strict_and_is_told_of_the_option(): void
    {
        $this->assertStringContainsString('add --from-ziggy', $this->install());
        $this->assertFileDoesNotExist(config_path('ziggy.php'));

        $this->assertStringContainsString("then set 'encoding' => 'strict'", $this->install('--from-ziggy'));
        $this->assertSame(
            array_replace(require Scratch::PACKAGE.'/config/ziggy.php', ['encoding' => 'laravel']),
            require config_path('ziggy.php'),
        );
    }

    public static function signs(): array
    {
        return [
            ['composer.json', '{ "require": { "tightenco/ziggy": "^2.0" } }'],
            ['app/Share.php', '<?php use Tighten\Ziggy\Ziggy;'],
            ['config/ziggy.php', "<?php return ['except' => ['admin.*']];"],
            ['package.json', '{ "devDependencies": { "ziggy-js": "^2.4" } }'],
        ];
    }

    #[DataProvider('signs')]
    public function test_a_sign_of_ziggy_counts_until_the_app_has_our_javascript(string $file, string $text): void
    {
        $ours = $this->project->read('package.json');

        $this->project->write($file, $text)->write('package.json', $ours);
        $this->assertStringNotContainsString("'encoding' => 'laravel'", $this->install());

        $this->project
            ->write('vendor/composer/installed.json', '{"packages":[{"name":"ziggy/laravel","source":{"type":"git","url":"/a","reference":"abc"}}]}')
            ->write('package.json', '{}')
            ->write($file, $text);
        $this->assertMatchesRegularExpression("#'encoding' => 'laravel'.* since .*{$file}#s", $this->install('--dry-run'));
    }

    public function test_the_last_commit_shows_that_a_blade_app_used_ziggy(): void
    {
        $this->project->write('composer.json', '{ "require": { "tightenco/ziggy": "^2.0" } }');
        $this->project->run('git', 'init');
        $this->project->run('git', 'add', 'composer.json');
        $this->project->run('git', '-c', 'user.name=test', '-c', 'user.email=test@app.test', 'commit', '--no-gpg-sign', '-m', 'Test');
        $this->project->write('composer.json', '{ "require": { "ziggy/laravel": "dev-release" } }');

        $this->assertStringContainsString('the committed composer.json', $this->install());
        $this->assertSame('laravel', (require config_path('ziggy.php'))['encoding']);
    }

    /** «…» is what is added. */
    public static function configs(): array
    {
        return [
            'CRLF and tabs' => ["<?php\r\n// return ['encoding' => 1];\r\nreturn [«\r\n\t'encoding' => 'laravel',»\r\n\r\n\t'only' => ['a'],\r\n];\r\n"],
            'one line' => ["<?php return array(«'encoding' => 'laravel', »'only' => ['a']);"],
            'empty' => ["<?php return [«\n    'encoding' => 'laravel',»\n];"],
            'a function above' => ["<?php \$f = function () { return [\"{\$a}\"]; };\nreturn [«'encoding' => 'laravel', »];"],
            'a group of that name' => ["<?php return [«'encoding' => 'laravel', »'groups' => ['encoding' => ['a']]];"],
            'a choice already made' => ['<?php return ["encoding" => env("ENCODING", "strict")];'],
        ];
    }

    #[DataProvider('configs')]
    public function test_the_rest_of_a_config_file_is_kept(string $text): void
    {
        $this->project->write('config/ziggy.php', preg_replace('/«.*?»/su', '', $text));

        $this->install('--from-ziggy');

        $this->assertSame(str_replace(['«', '»'], '', $text), $this->project->read('config/ziggy.php'));
    }

    public function test_it_names_a_config_file_that_it_cannot_edit(): void
    {
        $this->project->write('config/ziggy.php', $text = "<?php return require 'other.php';");

        $this->assertStringContainsString("Add 'encoding' => 'laravel' to it", $this->install('--from-ziggy', status: 1));
        $this->assertSame($text, $this->project->read('config/ziggy.php'));
    }
}
