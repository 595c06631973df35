<?php

namespace Ziggy\Laravel\Tests\Feature;

use Illuminate\Support\Facades\Artisan;
use Illuminate\Support\Facades\Blade;
use PHPUnit\Framework\Attributes\TestWith;
use Tighten\Ziggy\BladeRouteGenerator;
use Tighten\Ziggy\Output;
use Tighten\Ziggy\Ziggy;
use Ziggy\Laravel\Tests\Support\TestCase;

/** Code written for tightenco/ziggy. */
class CompatibilityTest extends TestCase
{
    #[TestWith(['Tighten'])]
    #[TestWith(['Tightenco'])]
    public function test_its_class_names_work(string $vendor): void
    {
        $classes = [
            'Ziggy', 'ZiggyServiceProvider', 'BladeRouteGenerator', 'CommandRouteGenerator',
            'Output\File', 'Output\Json', 'Output\MergeScript', 'Output\Script', 'Output\Types',
        ];

        foreach ($classes as $class) {
            $this->assertTrue(is_a("{$vendor}\\Ziggy\\{$class}", "Ziggy\\Laravel\\{$class}", true), $class);
        }

        $this->assertFalse(class_exists("{$vendor}\\Ziggy\\Missing"));
    }

    #[TestWith(['Tighten'])]
    #[TestWith(['Tightenco'])]
    public function test_a_parameter_of_its_type_accepts_ours_in_a_fresh_process(string $vendor): void
    {
        $this->assertSame('accepted', $this->runInFreshProcess(<<<PHP
            \$ours = (new ReflectionClass(Ziggy\\Laravel\\Ziggy::class))->newInstanceWithoutConstructor();
            echo (fn ({$vendor}\\Ziggy\\Ziggy \$ziggy) => 'accepted')(\$ours);
            PHP));
    }

    public function test_custom_formatters_print_the_directive(): void
    {
        $this->project->write('node_modules/ziggy-js/dist/route.iife.js', 'function');
        $this->registerRoutes('a');

        config(['ziggy.output' => [
            'script' => (new class(new Ziggy, '') extends Output\Script
            {
                public function __toString(): string
                {
                    return "script {$this->function}{$this->nonce}";
                }
            })::class,
            'merge_script' => (new class(new Ziggy) extends Output\MergeScript
            {
                public function __toString(): string
                {
                    return "merge{$this->nonce}";
                }
            })::class,
            'json' => (new class(new Ziggy)
            {
                public function __construct(private Ziggy $ziggy) {}

                public function __toString(): string
                {
                    return 'json '.key($this->ziggy->toArray()['routes']);
                }
            })::class,
        ]]);

        $this->assertSame(
            'script function nonce="1", merge nonce="2", json a',
            Blade::render("@routes(nonce: '1'), @routes(nonce: '2'), @routes(json: true)"),
        );
    }

    public function test_custom_formatters_write_the_files(): void
    {
        $this->registerRoutes('a');

        config(['ziggy.output' => [
            'file' => (new class(new Ziggy) extends Output\File
            {
                public function __toString(): string
                {
                    return $this->ziggy->toArray()['url'];
                }
            })::class,
            'types' => (new class(new Ziggy) extends Output\Types
            {
                public function __toString(): string
                {
                    return $this->routes()->toJson();
                }
            })::class,
        ]]);
        Artisan::call('ziggy:generate --types');

        $this->assertSame('https://app.test', $this->project->read('resources/js/ziggy.js'));
        $this->assertSame('{"a":[]}', $this->project->read('resources/js/ziggy.d.ts'));

        Artisan::call('ziggy:generate --types=jsdoc.js');

        $this->assertSame($this->project->read('resources/js/ziggy.d.ts'), $this->project->read('jsdoc.js'));
    }

    #[TestWith([BladeRouteGenerator::class])]
    #[TestWith(['Ziggy\Laravel\BladeRouteGenerator'])]
    public function test_the_generator_can_be_replaced(string $name): void
    {
        $this->app->instance($name, new class extends BladeRouteGenerator
        {
            public function generate($group = null, $nonce = null, $json = false): string
            {
                return "own {$group}";
            }
        });

        $this->assertSame('own admin', Blade::render("@routes('admin')"));
    }
}
