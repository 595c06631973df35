<?php

namespace Ziggy\Laravel\Tests\Support;

use Illuminate\Support\Facades\Artisan;
use Symfony\Component\Finder\Finder;

/** An app that has this package's JavaScript half already, so that `ziggy:install` runs no package manager. */
abstract class InstallCommandTestCase extends TestCase
{
    protected const SCRIPT = 'node_modules/ziggy-js/dist/route.iife.js';

    protected function setUp(): void
    {
        parent::setUp();

        $this->project
            ->write('package.json', '{ "dependencies": { "ziggy-js": "git+https://git.test/ziggy" } }')
            ->write(self::SCRIPT, 'the script');
    }

    protected function install(string $options = '', int $status = 0): string
    {
        $actual = Artisan::call("ziggy:install {$options}");
        $output = Artisan::output();
        $this->assertSame($status, $actual, $output);

        return $output;
    }

    /** Every file's contents, by path. */
    protected function snapshot(): array
    {
        $files = iterator_to_array(Finder::create()->files()->ignoreDotFiles(false)->in($this->project->path)->sortByName());

        return array_map(fn ($file) => $file->getContents(), $files);
    }
}
