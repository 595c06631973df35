<?php

namespace Ziggy\Laravel\Tests\Feature;

use Illuminate\Console\Command;
use Illuminate\Contracts\Console\Kernel;
use Illuminate\Filesystem\Filesystem;
use Illuminate\Support\Facades\Artisan;
use Tighten\Ziggy\CommandRouteGenerator;
use Tighten\Ziggy\Ziggy;
use Ziggy\Laravel\Tests\Support\TestCase;

/** The ways in which apps and packages extend the classes of tightenco/ziggy. */
class SubclassTest extends TestCase
{
    public function test_the_config_class_offers_its_routes_and_its_cache(): void
    {
        $this->registerRoutes('a', 'b', '7');

        $ziggy = new class extends Ziggy
        {
            public function __construct($group = null)
            {
                parent::__construct($group);

                $this->url = '/shop';
                $this->routes = $this->routes->except('a');
            }

            public static function clearRoutes()
            {
                self::$cache = null;
            }
        };
        $ziggy::clearRoutes();

        $this->assertSame(['b', 7], $this->names($ziggy));
        $this->assertSame(['/shop', 1], [$ziggy->toArray()['url'], $ziggy->toArray()['routes'][7]['position']]);
    }

    public function test_a_command_may_declare_handle_as_ziggy_does(): void
    {
        $this->runCommand(new class extends CommandRouteGenerator
        {
            public function handle(Filesystem $filesystem)
            {
                parent::handle($filesystem);
                $filesystem->append(resource_path('js/ziggy.js'), "// {$this->option('only')}");
            }
        }, '--only=a --only=b');

        $this->assertStringEndsWith("export { Ziggy };\n// a,b", $this->project->read('resources/js/ziggy.js'));
    }

    public function test_a_command_may_declare_handle_with_no_arguments(): void
    {
        $status = $this->runCommand(new class extends CommandRouteGenerator
        {
            public function handle(): int
            {
                return parent::handle() + 10;
            }
        }, '--url=nonsense');

        $this->assertSame(Command::FAILURE + 10, $status);
    }

    public function test_a_command_may_have_fewer_options(): void
    {
        $this->registerRoutes('a', 'b');
        config(['ziggy.groups.first' => ['a']]);

        $this->runCommand(new class extends CommandRouteGenerator
        {
            protected $signature = 'routes:write {path=./resources/routes.js} {--url=/} {--group=}';
        }, '--group=first');

        $this->assertStringContainsString('"routes":{"a":{"uri":"a","methods":["GET","HEAD"]}}', $this->project->read('resources/routes.js'));
    }

    private function runCommand(Command $command, string $arguments): int
    {
        app(Kernel::class)->registerCommand($command);

        return Artisan::call("{$command->getName()} {$arguments}");
    }
}
