<?php

namespace Ziggy\Laravel\Tests\Feature;

use Illuminate\Support\Facades\Artisan;
use Illuminate\Support\Facades\File;
use Illuminate\Support\Facades\Route;
use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\Attributes\TestWith;
use Ziggy\Laravel\Tests\Fixtures\Models\Post;
use Ziggy\Laravel\Tests\Support\Scratch;
use Ziggy\Laravel\Tests\Support\TestCase;

class GenerateTest extends TestCase
{
    private const MODULE = 'resources/js/ziggy.js';

    public function test_it_writes_the_module_and_its_types(): void
    {
        Route::get('é/{post}/{sub_post?}', fn (Post $post) => '')->name('post');
        $this->registerRoutes('404');

        $this->assertSame(0, Artisan::call('ziggy:generate --types'));

        $this->assertSame(<<<'JS'
            // Generated from the Laravel routes. Changes to this file are overwritten.
            const Ziggy = {"url":"https://app.test","port":null,"defaults":{},"routes":{"404":{"uri":"404","methods":["GET","HEAD"],"position":1},"post":{"uri":"é/{post}/{sub_post?}","methods":["GET","HEAD"],"parameters":["post","sub_post"],"bindings":{"post":"slug"}}},"encoding":"strict"};
            if (typeof window !== 'undefined' && window.Ziggy) {
              Object.assign(Ziggy.routes, window.Ziggy.routes);
            }
            export { Ziggy };

            JS, $this->project->read(self::MODULE));

        $this->assertSame(<<<'TS'
            // Generated from the Laravel routes. Changes to this file are overwritten.
            import type { Config } from 'ziggy-js';

            declare module 'ziggy-js' {
              interface RouteList {
                /** `GET|HEAD /404` → `Closure` */
                "404": [];
                /** `GET|HEAD /é/{post}/{sub_post?}` → `Closure` */
                "post": [{"name":"post","required":true,"binding":"slug"},{"name":"sub_post","required":false}];
              }
            }

            export declare const Ziggy: Config;

            TS, $this->project->read('resources/js/ziggy.d.ts'));
    }

    public static function paths(): array
    {
        $configured = ['path' => 'resources/a.js', 'types-path' => 'resources/types/b.d.ts'];

        return [
            'the default' => ['', ['js/ziggy.js']],
            'types only' => ['--types-only', ['js/ziggy.d.ts']],
            'a directory' => ['resources --types', ['ziggy.d.ts', 'ziggy.js']],
            'a new directory' => ['resources/new/', ['new/ziggy.js']],
            '.js' => ['resources/a/b.js --types', ['a/b.d.ts', 'a/b.js']],
            '.ts' => ['resources/a.ts --types', ['a.d.ts', 'a.js']],
            '.d.ts' => ['resources/a.d.ts --types-only', ['a.d.ts']],
            'no extension' => ['resources/a', ['a.js']],
            'a leading slash' => ['/resources/a.js', ['a.js']],
            'a path for the types' => ['--types=resources/t/a.d.ts', ['js/ziggy.js', 't/a.d.ts']],
            'a directory for the types' => ['--types=resources --types-only', ['ziggy.d.ts']],
            'configured paths' => ['--types', ['a.js', 'types/b.d.ts'], $configured],
            'arguments outrank the config' => ['resources/c.js --types=resources/d.d.ts', ['c.js', 'd.d.ts'], $configured],
        ];
    }

    #[DataProvider('paths')]
    public function test_it_writes_where_it_is_told(string $arguments, array $files, array $config = []): void
    {
        mkdir(resource_path());
        config(['ziggy.output' => $config]);

        $this->assertSame(0, Artisan::call("ziggy:generate {$arguments}"));

        $maps = array_map(fn (string $types) => "{$types}.map", preg_grep('/\.d\.ts$/', $files));
        $this->assertEqualsCanonicalizing([...$files, ...$maps], $this->resources());
    }

    public function test_it_writes_outside_the_project(): void
    {
        $frontEnd = new Scratch;

        Artisan::call('ziggy:generate', ['path' => "{$frontEnd->path}/a/ziggy.js", '--types' => true]);
        Artisan::call('ziggy:generate', ['path' => $frontEnd->path, '--realpath' => true]);

        $this->assertFileExists("{$frontEnd->path}/a/ziggy.d.ts");
        $this->assertFileEquals("{$frontEnd->path}/a/ziggy.js", "{$frontEnd->path}/ziggy.js");
    }

    public static function filters(): array
    {
        return [
            [['--only' => 'a.*, c'], ['a.1', 'a.2', 'c']],
            [['--except' => 'a.1,b'], ['a.2', 'c']],
            [['--only' => 'a.*', '--except' => 'a.1'], ['a.2']],
            [['--group' => 'one,two'], ['b', 'hidden']],
            [['--group' => ['one', 'two']], ['b', 'hidden']],
            [['--only' => ['a.1', 'b,c']], ['a.1', 'b', 'c']],
            [['--except' => ['a.*', ['b']]], ['c']],
            [['--only' => collect(['b'])], ['b']],
            [['--except' => str('a.*')], ['b', 'c']],
            [['--only' => 7], []],
            [['--only' => null, '--group' => null, '--except' => []], ['a.1', 'a.2', 'b', 'c']],
            [['--group' => 'typo'], ['a.1', 'a.2', 'b', 'c']],
        ];
    }

    #[DataProvider('filters')]
    public function test_it_filters(array $options, array $names): void
    {
        $this->registerRoutes('a.1', 'a.2', 'b', 'c', 'hidden');
        config(['ziggy.except' => ['hidden'], 'ziggy.groups' => ['one' => ['b'], 'two' => ['hidden']]]);

        Artisan::call('ziggy:generate', $options);

        $this->assertSame($names, array_keys($this->generated()['routes']));
    }

    public function test_a_repeated_filter_adds_up(): void
    {
        $this->registerRoutes('a', 'b', 'c', 'd');

        Artisan::call('ziggy:generate --only=a --only b,c --except=a --except=b');

        $this->assertSame(['c'], array_keys($this->generated()['routes']));
    }

    #[TestWith(['--only', []])]
    #[TestWith(['--only', ' , '])]
    #[TestWith(['--group', []])]
    #[TestWith(['--group', false])]
    #[TestWith(['--except', true])]
    #[TestWith(['--except', [1.5]])]
    public function test_a_filter_that_is_not_understood_writes_nothing(string $option, mixed $value): void
    {
        $this->artisan('ziggy:generate', [$option => $value])->expectsOutputToContain($option)->assertFailed();

        $this->assertFileDoesNotExist(base_path(self::MODULE));
    }

    public function test_it_can_ask_for_relative_urls(): void
    {
        Artisan::call('ziggy:generate --relative');
        $this->assertFalse($this->generated()['absolute']);

        Artisan::call('ziggy:generate');
        $this->assertArrayNotHasKey('absolute', $this->generated());
    }

    public function test_it_warns_of_a_config_that_changed_after_it_was_cached(): void
    {
        $this->project->write('config/ziggy.php', '<?php return [];')->write('bootstrap/cache/config.php', '');
        $this->artisan('ziggy:generate')->doesntExpectOutputToContain('cached')->assertSuccessful();

        touch(base_path('bootstrap/cache/config.php'), 1000);
        clearstatcache();
        $this->artisan('ziggy:generate')->expectsOutputToContain('config:clear')->assertSuccessful();
    }

    public function test_it_shows_a_warning_about_an_unknown_group(): void
    {
        $this->artisan('ziggy:generate --group=typo')->expectsOutputToContain("no group 'typo'")->assertSuccessful();
    }

    public function test_it_takes_a_url(): void
    {
        Artisan::call('ziggy:generate --url=http://other.test:81/shop/');
        $this->assertSame(['url' => 'http://other.test:81/shop', 'port' => 81], array_slice($this->generated(), 0, 2));

        Artisan::call('ziggy:generate --url=/shop');
        $this->assertSame('https://app.test/shop', $this->generated()['url']);
    }

    public function test_it_leaves_an_unchanged_file_alone(): void
    {
        Artisan::call('ziggy:generate');
        touch(base_path(self::MODULE), 1000);

        $this->artisan('ziggy:generate')->expectsOutputToContain('Unchanged')->assertSuccessful();

        clearstatcache();
        $this->assertSame(1000, filemtime(base_path(self::MODULE)));
    }

    public function test_it_replaces_a_file_whole_keeping_its_mode_and_links_to_it(): void
    {
        $this->project->write('resources/js/real.js', 'old');
        chmod($real = resource_path('js/real.js'), 0640);
        symlink($real, base_path(self::MODULE));
        $reader = fopen($real, 'r');

        Artisan::call('ziggy:generate');

        clearstatcache();
        $this->assertSame('old', stream_get_contents($reader));
        $this->assertStringContainsString('const Ziggy', file_get_contents($real));
        $this->assertSame(0640, fileperms($real) & 0777);
        $this->assertTrue(is_link(base_path(self::MODULE)));
    }

    public static function failures(): array
    {
        return [
            'a file in the way' => ['--types='.self::MODULE.'/a.d.ts', 'cannot write'],
            'a directory in the way' => ['--types', 'it is not a regular file'],
            'one path for both' => ['--types='.self::MODULE, 'the types would overwrite'],
            'a module path after --types' => ['--types resources/js/routes.js', 'put it before --types'],
            'a URL with no scheme' => ['--url=example.test', '--url must be a base URL'],
            'a URL with a query' => ['--url=https://example.test?a', '--url must be a base URL'],
            'an empty filter' => ['--only=', '--only is empty'],
            'a filter with no value' => ['--group', '--group is empty'],
            'an unknown formatter' => ['--types', '`output.types` in config/ziggy.php', ['types' => 'Missing']],
        ];
    }

    #[DataProvider('failures')]
    public function test_a_failure_leaves_the_old_file(string $arguments, string $message, array $config = []): void
    {
        $this->project->write(self::MODULE, 'old');
        mkdir(resource_path('js/ziggy.d.ts'));
        config(['ziggy.output' => $config]);

        $this->artisan("ziggy:generate {$arguments}")->expectsOutputToContain($message)->assertFailed();

        $this->assertSame('old', $this->project->read(self::MODULE));
        $this->assertSame(['js/ziggy.js'], $this->resources());
    }

    private function resources(): array
    {
        return array_map(fn ($file) => $file->getRelativePathname(), File::allFiles(resource_path(), hidden: true));
    }

    private function generated(): array
    {
        preg_match('/^const Ziggy = (.*);$/m', $this->project->read(self::MODULE), $match);

        return json_decode($match[1], true);
    }
}
