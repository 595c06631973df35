<?php

namespace Ziggy\Laravel\Tests\Feature\Blade;

use Illuminate\Support\Facades\Blade;
use Illuminate\Support\Facades\Route;
use PHPUnit\Framework\Attributes\TestWith;
use Tighten\Ziggy\BladeRouteGenerator;
use Tighten\Ziggy\Output\MergeScript;
use Tighten\Ziggy\Output\Script;
use Tighten\Ziggy\Ziggy;
use Ziggy\Laravel\Tests\Support\TestCase;

/** Packages and apps that extend the generator of tightenco/ziggy. */
class SubclassTest extends TestCase
{
    protected function setUp(): void
    {
        parent::setUp();

        $this->registerRoutes('a', 'secret');
        config(['app.key' => 'key', 'ziggy.skip-route-function' => true, 'ziggy.groups.a' => ['a']]);
    }

    public function test_one_that_goes_by_the_flag_starts_over_with_each_request_and_error_page(): void
    {
        $this->app->instance(BladeRouteGenerator::class, new class extends BladeRouteGenerator
        {
            public static $generated;

            public function generate(array|string|null $group = null, ?string $nonce = null, ?bool $json = false): string
            {
                $output = self::$generated ? new MergeScript(new Ziggy($group)) : new Script(new Ziggy($group), '');
                self::$generated = true;

                return (string) $output;
            }
        });
        $this->project->write('resources/views/errors/403.blade.php', '@routes @routes');
        Route::get('page', fn () => Blade::render('@routes @routes'));
        Route::get('broken', fn () => Blade::render('@routes {{ abort(403) }}'));

        foreach (['page', 'page', 'broken'] as $path) {
            $this->get($path)->assertSeeInOrder(['ziggy:1', 'const Ziggy=', 'ziggy:2', 'const routes='], false);
        }
    }

    public function test_octane_resets_the_flag(): void
    {
        BladeRouteGenerator::$generated = true;

        event('Laravel\Octane\Events\RequestReceived');

        $this->assertFalse(BladeRouteGenerator::$generated);
    }

    public function test_one_that_chooses_the_group_does_so_in_external_mode_too(): void
    {
        $this->app->instance(BladeRouteGenerator::class, new class extends BladeRouteGenerator
        {
            public function generate(array|string|null $group = null, ?string $nonce = null, ?bool $json = false): string
            {
                return parent::generate('a', $nonce, $json);
            }
        });

        preg_match('/src="(.*?)"/', Blade::render('@routes(external: true)'), $source);

        $this->get($source[1])->assertSee('"uri":"a"', false)->assertDontSee('secret');
        $this->assertStringContainsString('const Ziggy=', Blade::render("@php(Tighten\Ziggy\BladeRouteGenerator::\$generated = false) @routes"));
    }

    #[TestWith(['BladeRouteGenerator'])]
    #[TestWith(['CommandRouteGenerator'])]
    #[TestWith(['ZiggyServiceProvider'])]
    #[TestWith(['Output\File'])]
    #[TestWith(['Output\Json'])]
    #[TestWith(['Output\MergeScript'])]
    #[TestWith(['Output\Script'])]
    #[TestWith(['Output\Types'])]
    public function test_its_type_accepts_ours_in_a_fresh_process(string $class): void
    {
        $this->assertSame('accepted', $this->runInFreshProcess(<<<PHP
            \$ours = (new ReflectionClass(Ziggy\\Laravel\\{$class}::class))->newInstanceWithoutConstructor();
            echo (fn (Tighten\\Ziggy\\{$class} \$two, Tightenco\\Ziggy\\{$class} \$one) => 'accepted')(\$ours, \$ours);
            PHP));
    }

    public function test_the_container_injects_it_by_its_type(): void
    {
        $this->assertStringContainsString('const Ziggy=', $this->app->call(fn (BladeRouteGenerator $generator) => $generator->generate()));
    }
}
