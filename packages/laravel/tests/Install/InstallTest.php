<?php

namespace Ziggy\Laravel\Tests\Install;

use PHPUnit\Framework\TestCase;
use Ziggy\Laravel\Tests\Support\Scratch;

/** Needs Packagist, git, Node and a built packages/ziggy-js. */
class InstallTest extends TestCase
{
    private const SCRIPT = Scratch::REPOSITORY.'/packages/ziggy-js/dist/route.iife.js';

    /** Installs the last commit, and not the working tree. */
    public function test_from_a_git_url_in_place_of_ziggy(): void
    {
        $repository = new Scratch;
        $repository->run('git', 'init', '--bare', '--initial-branch=main');
        $repository->run('git', 'fetch', '--update-shallow', realpath(Scratch::REPOSITORY), 'HEAD:refs/heads/main');
        $url = "file://{$repository->path}";

        // The app starts on Ziggy and keeps requiring it, as it would through another package.
        $app = Scratch::appWith(['tightenco/ziggy' => '^2.0']);
        $manifest = json_decode($app->read('composer.json'), true);
        $manifest['repositories'] = [['type' => 'vcs', 'url' => $url]];
        $manifest['require']['ziggy/laravel'] = 'dev-main';
        $app->install($manifest);

        $this->assertDirectoryDoesNotExist("{$app->path}/vendor/tightenco/ziggy");

        $render = $app->process(PHP_BINARY, 'render.php', '@routes');
        $this->assertSame(1, $render->run());
        $this->assertStringContainsString("Run `npm install git+{$url}`", $render->getErrorOutput());

        $this->assertWorks($app->copy(self::SCRIPT, 'node_modules/ziggy-js/dist/route.iife.js'));
    }

    public function test_from_the_archive_with_no_node_modules(): void
    {
        $archives = new Scratch;
        $archives->run('node', Scratch::REPOSITORY.'/scripts/build-composer-archive.js', $archives->path);

        $app = Scratch::appWith(['ziggy/laravel' => '*'], [['type' => 'artifact', 'url' => $archives->path]]);

        $this->assertSame(
            ['LICENSE', 'composer.json', 'config', 'dist', 'src'],
            array_slice(scandir("{$app->path}/vendor/ziggy/laravel"), 2),
        );
        $this->assertWorks($app);
    }

    private function assertWorks(Scratch $app): void
    {
        $app->copy(__DIR__.'/../Fixtures/routes.php', 'routes.php');

        $app->write('page.cjs', preg_replace('#^<script.*?>|</script>$#', '', $app->render('@routes'))
            ."\nprocess.stdout.write(route('posts.show', { id: 1, slug: 'hello' }));");
        $this->assertSame('https://app.test/posts/hello', $app->run('node', 'page.cjs'));

        $this->assertSame('strict', $app->render("{{ (new Tighten\Ziggy\Ziggy)->toArray()['encoding'] }}"));

        $app->run(PHP_BINARY, 'artisan', 'ziggy:generate');
        $app->write('package.json', '{"type":"module"}')->write('merge.js', <<<'JS'
            globalThis.window = { Ziggy: { routes: { extra: { uri: 'extra' } } } };
            const { Ziggy } = await import('./resources/js/ziggy.js');
            process.stdout.write(`${Ziggy.routes['posts.show'].uri} ${Ziggy.routes.extra.uri}`);
            JS);
        $this->assertSame('posts/{post} extra', $app->run('node', 'merge.js'));
    }
}
