<?php

namespace Ziggy\Laravel\Tests\Feature;

use Ziggy\Laravel\Tests\Support\Scratch;
use Ziggy\Laravel\Tests\Support\TestCase;

class PackageTest extends TestCase
{
    public function test_the_config_can_be_published(): void
    {
        $this->artisan('vendor:publish --tag=ziggy-config')->assertSuccessful();

        $this->assertSame(config('ziggy'), require config_path('ziggy.php'));
    }

    public function test_the_root_manifest_describes_this_package(): void
    {
        $package = json_decode(file_get_contents(Scratch::PACKAGE.'/composer.json'), true);
        $root = json_decode(str_replace('packages/laravel/', '', file_get_contents(Scratch::REPOSITORY.'/composer.json')), true);

        $this->assertSame(array_diff_key($package, array_flip(['require-dev', 'autoload-dev', 'scripts', 'config'])), $root);
    }
}
