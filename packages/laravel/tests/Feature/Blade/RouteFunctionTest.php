<?php

namespace Ziggy\Laravel\Tests\Feature\Blade;

use Illuminate\Support\Facades\Artisan;
use Illuminate\Support\Facades\Blade;
use PHPUnit\Framework\Attributes\TestWith;
use ReflectionClass;
use Ziggy\Laravel\Blade\Health\CheckScriptCommand;
use Ziggy\Laravel\Blade\RouteFunction;
use Ziggy\Laravel\Exceptions\RouteFunctionMissing;
use Ziggy\Laravel\Tests\Support\TestCase;

/** Where route() comes from, and what happens when it is nowhere. */
class RouteFunctionTest extends TestCase
{
    private const INSTALLED = 'node_modules/ziggy-js/dist/route.iife.js';

    public function test_a_configured_path_outranks_node_modules_which_outranks_the_apps_copy(): void
    {
        $this->project->write(RouteFunction::APP_COPY, 'copy')->write(self::INSTALLED, '');
        $this->assertSame(['copy', RouteFunction::APP_COPY], [RouteFunction::inline(), $this->about()['script']]);

        $this->project->write(self::INSTALLED, 'installed');
        $this->assertSame(['installed', self::INSTALLED], [RouteFunction::inline(), $this->about()['script']]);

        $this->project->write('assets/route.js', 'configured');
        config(['ziggy.route-function-path' => 'assets/route.js']);
        $this->assertStringEndsWith('configured</script>', Blade::render('@routes'));
    }

    public function test_it_can_be_skipped(): void
    {
        config(['ziggy.skip-route-function' => true]);

        $this->assertStringEndsWith('"first")}</script>', Blade::render('@routes'));
        $this->assertSame('', $this->logged());
        $this->assertStringStartsWith('skipped', $this->about()['script']);
    }

    #[TestWith([null, self::INSTALLED, 'php artisan ziggy:install'])]
    #[TestWith(['assets/route.js', 'assets/route.js', 'route-function-path'])]
    public function test_with_debug_on_a_missing_one_throws(?string $configured, string $path, string $fix): void
    {
        $this->app['env'] = 'local';
        config(['app.debug' => true, 'ziggy.route-function-path' => $configured]);

        $this->expectExceptionMessageMatches('#'.preg_quote(base_path($path)).".*{$fix}#");
        Blade::render('@routes');
    }

    #[TestWith(['production', false, null])]
    #[TestWith(['production', false, 'assets/route.js'])]
    #[TestWith(['testing', true, null])]
    public function test_otherwise_it_is_logged_and_the_page_shows_no_path_of_the_server(string $env, bool $debug, ?string $configured): void
    {
        $this->app['env'] = $env;
        config(['app.debug' => $debug, 'ziggy.route-function-path' => $configured]);

        $html = Blade::render('@routes');

        $this->assertStringContainsString('const Ziggy=', $html);
        $this->assertStringContainsString('throw Error("Ziggy: @routes ', $html);
        $this->assertStringNotContainsString(basename(base_path()), $html);
        $this->assertStringContainsString(base_path(), $this->logged());
        $this->assertStringStartsWith('missing', $this->about()['script']);
    }

    public function test_about_shows_the_version(): void
    {
        $this->assertMatchesRegularExpression('/^(dev-|v?\d)/', $this->about()['version']);
    }

    #[TestWith(['@routes', true])]
    #[TestWith(["@routes(['a', 'b'], nonce: nonce())", true])]
    #[TestWith(['@routes(json: true) @routes', true])]
    #[TestWith(['@routes(json: true, external: true)', true])]
    #[TestWith(['@routes(json: true)', true, ['ziggy.external' => true]])]
    #[TestWith(['', true, ['ziggy.route-function-path' => 'typo.js']])]
    #[TestWith(['@routes(json: true, external: false)', false, ['ziggy.external' => true]])]
    #[TestWith(['@routes', false, ['ziggy.skip-route-function' => true]])]
    #[TestWith(["@routes('a', json: true) @routes('b', null, true)", false])]
    #[TestWith(['{{-- @routes --}} @@routes', false])]
    public function test_the_deploy_check_fails_only_where_a_view_needs_it(string $view, bool $fails, array $config = []): void
    {
        $this->project->write('resources/views/layouts/app.blade.php', $view);
        config($config);

        if ($fails) {
            $this->expectException(RouteFunctionMissing::class);
        }

        $this->assertSame(0, Artisan::call(CheckScriptCommand::NAME));
    }

    public function test_optimize_fails_with_the_fix_and_passes_after_it(): void
    {
        $vendor = dirname((new ReflectionClass($this->app))->getFileName(), 6);
        $this->project
            ->write('vendor/autoload.php', '<?php return require '.var_export("{$vendor}/autoload.php", true).';')
            ->write('resources/views/app.blade.php', '@routes')
            ->write('storage/views/.keep', '')
            ->write('composer.json', json_encode(['autoload' => ['psr-4' => ['App\\' => 'app/']]]))
            ->write('app/.keep', '')
            ->write('config/app.php', str_replace("'testing'", "'production'", $this->project->read('config/app.php')));
        $command = [PHP_BINARY, '-dopcache.enable_cli=1', '-dopcache.file_update_protection=0', 'artisan', 'optimize'];
        $optimize = fn () => tap($this->project->process(...$command))->run();

        $this->assertSame(1, ($failed = $optimize())->getExitCode());
        $this->assertStringContainsString('ziggy:install', $failed->getOutput().$failed->getErrorOutput());

        // The failed run has cached the config as it was.
        $this->project->write('config/ziggy.php', "<?php return ['skip-route-function' => true];");
        $this->assertSame(0, $optimize()->getExitCode());

        $this->project->write('config/ziggy.php', '<?php return [];');
        $this->assertSame(1, $optimize()->getExitCode());
    }

    private function about(): array
    {
        Artisan::call('about --only=ziggy --json');

        return json_decode(Artisan::output(), true)['ziggy'];
    }
}
