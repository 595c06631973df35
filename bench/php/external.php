<?php

// Times `@routes(external: true)` beside the inline form, and the answer to its address, in one scratch app.

use Ziggy\Laravel\Tests\Support\Scratch;

const ROUNDS = 41;

require __DIR__.'/setup.php';

$app = withBenchmarkApp(Scratch::appWithThisPackage());

// A server keeps compiled code between requests, as in production. Otherwise loading classes would outweigh a small table.
$server = $app->process(PHP_BINARY, '-d', 'opcache.enable_cli=1', '-d', 'opcache.file_update_protection=0', '-S', '127.0.0.1:0', 'measure-external.php');
$server->start();
$server->waitUntil(fn (string $stream, string $output) => str_contains($output, 'started'));
$url = str($server->getErrorOutput())->match('#http://[\d.:]+#');

$run = function (string $subject) use ($server, $url): array {
    // Reading the server's log keeps its pipe from filling up.
    $server->getIncrementalErrorOutput();

    return json_decode(file_get_contents("{$url}?subject=".urlencode($subject)), true, flags: JSON_THROW_ON_ERROR);
};

printf('PHP %s, %s', PHP_VERSION, $app->run(PHP_BINARY, 'artisan', '--version'));
printf("%-36s %10s %10s %19s %12s\n", 'median of '.ROUNDS.' rounds, ms', 'inline', 'external', 'external / inline', 'its address');

foreach ([60, 600, 4000] as $size) {
    $app->write('areas.txt', (string) ($size / 5));
    $subjects = ['inline' => '@routes', 'external' => '@routes(external: true)'];
    $subjects['address'] = (string) str($run($subjects['external'])['output'])->match('/src="(.*?)"/');

    foreach (['inline', 'address'] as $name) {
        if (substr_count($run($subjects[$name])['output'], '"uri":') !== $size) {
            throw new RuntimeException("The {$name} output does not hold {$size} routes.");
        }
    }

    // The subjects take turns, so other load hits them all.
    $rounds = collect()->times(ROUNDS, fn () => array_map($run, $subjects));

    foreach (['first', 'later'] as $request) {
        [$inline, $external, $address] = array_map(fn (string $name) => $rounds->median("{$name}.{$request}"), array_keys($subjects));

        printf("%-36s %10.2f %10.2f %19.2f %12.2f\n", "{$size} routes, {$request} request", $inline, $external, $external / $inline, $address);
    }
}

$server->stop();
