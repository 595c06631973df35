<?php

namespace Ziggy\Laravel\Tests\Support;

use Illuminate\Contracts\Console\Kernel;
use Illuminate\Foundation\Application;
use Illuminate\Foundation\Testing\TestCase as LaravelTestCase;
use Illuminate\Support\Facades\Route;
use Ziggy\Laravel\Ziggy;

/** Each test gets a real Laravel application in a directory of its own. */
abstract class TestCase extends LaravelTestCase
{
    protected ?Scratch $project = null;

    public function createApplication(): Application
    {
        if ($this->project === null) {
            // What package:discover would write, if the project had a vendor directory.
            $manifest = json_decode(file_get_contents(Scratch::PACKAGE.'/composer.json'), true);
            $discovered = var_export([$manifest['name'] => $manifest['extra']['laravel']], true);

            $this->project = Scratch::app()->write('bootstrap/cache/packages.php', "<?php return {$discovered};");
        }

        $app = require "{$this->project->path}/bootstrap/app.php";
        $app->make(Kernel::class)->bootstrap();

        return $app;
    }

    protected function tearDown(): void
    {
        parent::tearDown();

        $this->project = null;
    }

    protected function registerRoutes(string ...$names): void
    {
        foreach ($names as $name) {
            Route::get(strtr($name, '.', '/'), fn () => '')->name($name);
        }

        Route::getRoutes()->refreshNameLookups();
    }

    protected function exportedRoutes(): array
    {
        // Laravel does this once, after it has read the route files.
        Route::getRoutes()->refreshNameLookups();

        return (new Ziggy)->toArray()['routes'];
    }

    protected function names(Ziggy $ziggy = new Ziggy): array
    {
        return array_keys($ziggy->toArray()['routes']);
    }

    /** What the code prints. */
    protected function runInFreshProcess(string $code): string
    {
        $autoload = var_export(Scratch::PACKAGE.'/vendor/autoload.php', true);

        return $this->project->run(PHP_BINARY, '-r', "require {$autoload}; {$code}");
    }

    protected function logged(): string
    {
        return is_file(storage_path('app.log')) ? file_get_contents(storage_path('app.log')) : '';
    }
}
