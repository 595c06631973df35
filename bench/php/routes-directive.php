<?php

// Times `@routes` on 4,000 routes beside tightenco/ziggy, each in a scratch app of its own.

use Ziggy\Laravel\Tests\Support\Scratch;

const ROUNDS = 15;

require __DIR__.'/setup.php';

$apps = array_map(withBenchmarkApp(...), [
    'tightenco/ziggy' => Scratch::appWith(['tightenco/ziggy' => '^2.7']),
    'ziggy/laravel' => Scratch::appWithThisPackage(),
]);

/** The median milliseconds of each case in each app. The apps take turns, so other load hits both. */
function measure(array $apps): array
{
    $times = [];

    for ($round = 0; $round < ROUNDS; $round++) {
        $answers = [];

        foreach ($apps as $package => $app) {
            foreach (['all routes' => 'null', 'a group' => "'team'"] as $selection => $group) {
                $result = json_decode($app->run(PHP_BINARY, '-d', 'memory_limit=512M', 'measure.php', $group), true);
                $answers[$package][$selection] = $result['routes'];

                foreach ($result['milliseconds'] as $request => $milliseconds) {
                    $times["{$selection}, {$request}"][$package][] = $milliseconds;
                }
            }
        }

        if ($answers['ziggy/laravel'] !== $answers['tightenco/ziggy'] || count($answers['ziggy/laravel']['all routes']) !== 4000) {
            throw new RuntimeException('The two packages did not export the same 4,000 routes.');
        }
    }

    return array_map(fn (array $case) => array_map(fn (array $samples) => collect($samples)->median(), $case), $times);
}

printf('PHP %s, %s', PHP_VERSION, $apps['ziggy/laravel']->run(PHP_BINARY, 'artisan', '--version'));
printf("%-44s %16s %14s %13s\n", 'median of '.ROUNDS.' processes', ...[...array_keys($apps), 'times faster']);

foreach (['route files', 'route:cache'] as $source) {
    if ($source === 'route:cache') {
        array_map(fn (Scratch $app) => $app->run(PHP_BINARY, '-d', 'memory_limit=512M', 'artisan', 'route:cache'), $apps);
    }

    foreach (measure($apps) as $case => ['tightenco/ziggy' => $theirs, 'ziggy/laravel' => $ours]) {
        printf("%-44s %13.1f ms %11.1f ms %13.1f\n", "{$source}, {$case}", $theirs, $ours, $theirs / $ours);
    }
}
