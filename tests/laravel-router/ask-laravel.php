<?php

// Reads a list of apps as JSON, and writes for each its Ziggy config, the URLs it builds and the routes it finds.

use Illuminate\Config\Repository;
use Illuminate\Foundation\Application;
use Illuminate\Http\Request;
use Illuminate\Routing\EncodedParameter;
use Illuminate\Routing\Exceptions\UrlGenerationException;
use Illuminate\Support\Facades\Facade;
use Symfony\Component\HttpKernel\Exception\HttpException;
use Ziggy\Laravel\Ziggy;

require __DIR__.'/../../packages/laravel/vendor/autoload.php';

function requestFor($url, $folder)
{
    $parts = parse_url($url);
    parse_str($parts['query'] ?? '', $query);

    // Not Request::create(), which refuses or rewrites some URLs that a web server passes on.
    return new Request($query, server: [
        'HTTPS' => $parts['scheme'] === 'https' ? 'on' : 'off',
        'HTTP_HOST' => $parts['host'].(isset($parts['port']) ? ":{$parts['port']}" : ''),
        'REQUEST_URI' => preg_replace('~^\w+://[^/?]*/?~', '/', $url),
        'SCRIPT_NAME' => "{$folder}/index.php",
        'SCRIPT_FILENAME' => '/srv/index.php',
    ]);
}

function boot($description, $folder)
{
    $app = new Application(__DIR__);
    $app->instance('config', new Repository);
    $app->instance('request', requestFor("{$description['url']}/", $folder));
    Facade::clearResolvedInstances();
    Facade::setFacadeApplication($app);

    foreach ($description['routes'] as $route) {
        $app['router']
            ->match($route['methods'], $route['uri'], array_filter(['uses' => fn () => null, 'domain' => $route['domain'] ?? null]))
            ->where($route['wheres'] ?? [])
            ->name($route['name'])
            ->setFallback($route['fallback'] ?? false);
    }
    $app['router']->getRoutes()->refreshNameLookups();
    $app['url']->defaults($description['defaults'] ?? []);

    return $app;
}

function build($app, $call)
{
    // Newer Laravels escape ? # % in a path value unless it is wrapped. Older ones never do.
    foreach (class_exists(EncodedParameter::class) ? $call['raw'] : [] as $key) {
        $call['params'][$key] = new EncodedParameter($call['params'][$key]);
    }

    try {
        return $app['url']->route($call['name'], $call['params'], $call['absolute']);
    } catch (UrlGenerationException) {
        return null;
    }
}

function visit($app, $request)
{
    try {
        $route = $app['router']->getRoutes()->match($request);
    } catch (HttpException) {
        return ['name' => null];
    }

    return ['name' => $route->getName(), 'params' => (object) $route->parameters(), 'query' => (object) $request->query->all()];
}

$answers = array_map(function ($description) {
    $folder = parse_url($description['url'], PHP_URL_PATH) ?? '';
    $app = boot($description, $folder);

    return [
        'config' => json_decode((new Ziggy)->toJson()),
        'urls' => array_map(fn ($call) => build($app, $call), $description['calls'] ?? []),
        'matches' => array_map(fn ($url) => visit($app, requestFor($url, $folder)), $description['visits'] ?? []),
    ];
}, json_decode(stream_get_contents(STDIN), true, flags: JSON_THROW_ON_ERROR));

echo json_encode($answers, JSON_THROW_ON_ERROR | JSON_INVALID_UTF8_SUBSTITUTE);
