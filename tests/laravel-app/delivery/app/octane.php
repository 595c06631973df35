<?php

// Octane's own worker, without a server: it answers each URL on standard input with a line of JSON.

use Illuminate\Http\Request;
use Laravel\Octane\ApplicationFactory;
use Laravel\Octane\RequestContext;
use Laravel\Octane\Testing\Fakes\FakeClient;
use Laravel\Octane\Worker;

$_ENV['APP_RUNNING_IN_CONSOLE'] = false;

require __DIR__.'/vendor/autoload.php';

$worker = new Worker(new ApplicationFactory(__DIR__), $client = new FakeClient([]));
$worker->boot();

while ($url = fgets(STDIN)) {
    $worker->handle(Request::create(trim($url)), new RequestContext);
    $response = array_pop($client->responses);

    echo json_encode(['headers' => $response->headers->all(), 'body' => $response->getContent()]), "\n";
}
