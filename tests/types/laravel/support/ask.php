<?php

// Sends each [method, uri, body] on standard input to the app, and prints the status of each response.

use Illuminate\Contracts\Http\Kernel;
use Illuminate\Foundation\Auth\User;
use Illuminate\Http\Request;
use Illuminate\Http\UploadedFile;

require __DIR__.'/vendor/autoload.php';

$app = require __DIR__.'/bootstrap/app.php';
$kernel = $app->make(Kernel::class);
$app->instance('request', Request::create('/'));
$kernel->bootstrap();

config(['database.default' => 'memory', 'database.connections.memory' => ['driver' => 'sqlite', 'database' => ':memory:']]);
$app['db']->statement('create table users (id integer primary key, email text)');
$app['db']->table('users')->insert(['email' => 'secret-customer@example.test']);
$app['auth']->resolveUsersUsing(fn () => User::first());

$png = base64_decode('iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==');

$withFiles = function (mixed $value) use (&$withFiles, $png): mixed {
    return isset($value['$file'])
        ? UploadedFile::fake()->createWithContent($value['$file'], $png)
        : (is_array($value) ? array_map($withFiles, $value) : $value);
};

echo json_encode(array_map(function (array $question) use ($kernel, $withFiles) {
    [$method, $uri, $body] = $question;
    $response = $kernel->handle(Request::create($uri, $method, $withFiles($body), server: ['HTTP_ACCEPT' => 'application/json']));

    return $response->isServerError() ? $response->exception->getMessage() : $response->getStatusCode();
}, json_decode(stream_get_contents(STDIN), true)));
