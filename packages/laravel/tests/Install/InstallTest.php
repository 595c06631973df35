<?php

namespace Ziggy\Laravel\Tests\Install;

use Illuminate\Filesystem\Filesystem;
use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\TestCase;
use Ziggy\Laravel\Tests\Support\Scratch;

/** Needs Packagist, npm's registry, git, pnpm and a built packages/ziggy-js. */
class InstallTest extends TestCase
{
    private static ?Scratch $published;

    /** @var array{repository: string, commit: string, zip: string, env: array} */
    private static array $release;

    /** One app serves every test, as copying its vendor directory is slow. */
    private static ?Scratch $app;

    private static string $version;

    public static function setUpBeforeClass(): void
    {
        self::$published = new Scratch;
        $publish = Scratch::REPOSITORY.'/tests/package/support/publish.js';
        self::$release = json_decode(self::$published->run('node', $publish, self::$published->path), true);
        [self::$app, self::$version] = [Scratch::appWithZiggy(), ''];
    }

    public static function tearDownAfterClass(): void
    {
        self::$published = self::$app = null;
    }

    public function test_the_release_branch_takes_ziggys_place_with_no_node_modules(): void
    {
        $app = self::appOn('dev-release');

        $this->assertDirectoryDoesNotExist("{$app->path}/vendor/tightenco/ziggy");
        $this->assertStringContainsString('@routes needs none', $this->ziggyInstall($app));
        $this->assertWorks($app, encoding: 'laravel');

        $beside = "dirname((new ReflectionClass(Tighten\Ziggy\BladeRouteGenerator::class))->getFileName())";
        $script = $app->render("<?php readfile({$beside}.'/../dist/route.umd.js'); ?>");
        $this->assertStringEqualsFile(Scratch::REPOSITORY.'/packages/ziggy-js/dist/route.iife.js', $script);
    }

    public static function managers(): array
    {
        return [['npm', 'package-lock.json'], ['pnpm', 'pnpm-lock.yaml'], ['yarn', 'yarn.lock'], ['bun', 'bun.lock']];
    }

    #[DataProvider('managers')]
    public function test_ziggy_install_adds_the_same_commit(string $manager, string $lockfile): void
    {
        // The app's lockfile was made while Ziggy was in vendor/.
        $app = self::appOn('dev-release')
            ->write('package.json', '{ "devDependencies": { "ziggy-js": "file:vendor/tightenco/ziggy" } }')
            ->write('vendor/tightenco/ziggy/package.json', '{ "name": "ziggy-js", "version": "2.6.4" }');
        $this->runAsUser($app, $manager, 'install');
        (new Filesystem)->deleteDirectory("{$app->path}/vendor/tightenco");

        $this->assertStringContainsString("Running {$manager} ", $this->ziggyInstall($app));

        $this->assertStringEndsWith('#'.self::$release['commit'], json_decode($app->read('package.json'))->devDependencies->{'ziggy-js'});
        $this->assertStringNotContainsString('tightenco', $app->read($lockfile));
        $this->assertHasOurJavaScript($app);
        $this->assertDirectoryDoesNotExist("{$app->path}/resources/ziggy");
    }

    public function test_the_zip_serves_both_halves(): void
    {
        self::$app->copy(self::$release['zip'], 'archives/ziggy.zip');
        $app = self::appOn('*', ['type' => 'artifact', 'url' => 'archives']);

        $this->assertSame(
            ['LICENSE', 'composer.json', 'config', 'dist', 'editor', 'package.json', 'src'],
            array_slice(scandir("{$app->path}/vendor/ziggy/laravel"), 2),
        );
        $this->assertWorks($app, encoding: 'strict');

        $this->assertStringContainsString('file:vendor/ziggy/laravel', $this->ziggyInstall($app->write('package.json', '{}')));
        $this->assertHasOurJavaScript($app);
    }

    public function test_main_gets_a_copy_of_the_script_for_servers_with_no_node_modules(): void
    {
        $app = self::appOn('dev-main')->write('package.json', '{}');

        $this->assertStringContainsString('ziggy:install', $app->render('@routes'));

        $this->assertStringContainsString('Wrote resources/ziggy/route.iife.js', $this->ziggyInstall($app));
        $this->assertHasOurJavaScript($app);

        (new Filesystem)->deleteDirectory("{$app->path}/node_modules");
        $this->assertWorks($app, encoding: 'laravel');
    }

    /** The app, with nothing left of an earlier test. It keeps requiring Ziggy, as it would through another package. */
    private static function appOn(string $version, ?array $repository = null): Scratch
    {
        $lockfiles = array_column(self::managers(), 1);
        self::$app->run('rm', '-rf', 'config/ziggy.php', 'node_modules', 'package.json', 'resources', ...$lockfiles);

        if (self::$version !== $version) {
            $repository ??= ['type' => 'vcs', 'url' => 'file://'.self::$release['repository']];
            self::$app->requiring(['ziggy/laravel' => self::$version = $version], [$repository]);
        }

        return self::$app;
    }

    private function runAsUser(Scratch $app, string ...$command): string
    {
        return $app->process('env', ...$command)->mustRun(env: self::$release['env'])->getOutput();
    }

    private function ziggyInstall(Scratch $app): string
    {
        return $this->runAsUser($app, PHP_BINARY, 'artisan', 'ziggy:install');
    }

    private function assertHasOurJavaScript(Scratch $app): void
    {
        $this->assertSame("function\n", $app->run('node', '-p', "typeof require('ziggy-js').createRoute"));
        $this->assertStringContainsString("Nothing to change.\n", $this->ziggyInstall($app));
    }

    private function assertWorks(Scratch $app, string $encoding): void
    {
        $app->copy(__DIR__.'/../Fixtures/routes.php', 'routes.php');

        $app->write('page.html', $app->render('@routes'))->write('page.cjs', <<<'JS'
            const { JSDOM } = require(process.argv[2]);
            const { window } = new JSDOM(require('node:fs').readFileSync('page.html'), { runScripts: 'dangerously' });
            process.stdout.write(window.route('posts.show', { id: 1, slug: 'hello' }));
            JS);
        $jsdom = Scratch::REPOSITORY.'/tests/package/node_modules/jsdom';
        $this->assertSame('https://app.test/posts/hello', $app->run('node', 'page.cjs', $jsdom));

        $this->assertSame($encoding, $app->render("{{ (new Tighten\Ziggy\Ziggy)->toArray()['encoding'] }}"));

        $app->run(PHP_BINARY, 'artisan', 'ziggy:generate');
        $app->write('resources/package.json', '{"type":"module"}')->write('merge.mjs', <<<'JS'
            globalThis.window = { Ziggy: { routes: { extra: { uri: 'extra' } } } };
            const { Ziggy } = await import('./resources/js/ziggy.js');
            process.stdout.write(`${Ziggy.routes['posts.show'].uri} ${Ziggy.routes.extra.uri}`);
            JS);
        $this->assertSame('posts/{post} extra', $app->run('node', 'merge.mjs'));
    }
}
