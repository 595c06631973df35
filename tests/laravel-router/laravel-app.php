<?php

// Boots a Laravel app from its description in JSON.

use Illuminate\Config\Repository;
use Illuminate\Foundation\Application;
use Illuminate\Http\Request;
use Illuminate\Routing\EncodedParameter;
use Illuminate\Support\Facades\Facade;
use Ziggy\Laravel\Tests\Fixtures\Models;

function requestFor($url, $folder)
{
    $parts = parse_url($url);
    parse_str($parts['query'] ?? '', $query);

    // Not Request::create(), which refuses or rewrites some URLs that a web server passes on.
    return new Request($query, server: [
        'HTTPS' => $parts['scheme'] === 'https' ? 'on' : 'off',
        'HTTP_HOST' => $parts['host'].(isset($parts['port']) ? ":{$parts['port']}" : ''),
        'REQUEST_URI' => preg_replace('~^\w+://[^/?]*/?~', '/', $url),
        'QUERY_STRING' => $parts['query'] ?? '',
        'SCRIPT_NAME' => "{$folder}/index.php",
        'SCRIPT_FILENAME' => '/srv/index.php',
    ]);
}

/** The object that a value stands for, if JSON has no form for it. */
function revive($value)
{
    return match (true) {
        isset($value['$encoded']) => new EncodedParameter($value['$encoded']),
        isset($value['$enum']) => Models\Status::from($value['$enum']),
        isset($value['$keyedBySlug']) => (new Models\Post)->forceFill($value['$keyedBySlug']),
        isset($value['$keyedById']) => (new Models\Plain)->forceFill($value['$keyedById']),
        default => $value,
    };
}

function boot($description)
{
    $app = new Application(__DIR__);
    $app->instance('config', new Repository(['ziggy' => $description['config'] ?? []]));
    $requestRoot = $description['requestRoot'] ?? $description['url'];
    $app->instance('request', requestFor("{$requestRoot}/", parse_url($requestRoot, PHP_URL_PATH) ?? ''));
    Facade::clearResolvedInstances();
    Facade::setFacadeApplication($app);

    // The request came in elsewhere, as it does behind a proxy.
    if (isset($description['requestRoot'])) {
        $app['url']->forceRootUrl($description['url']);
        $app['url']->forceScheme($description['forcedScheme'] ?? null);
    }

    foreach ($description['models'] ?? [] as $parameter) {
        $app['router']->model($parameter, Models\Post::class);
    }

    foreach ($description['routes'] as $route) {
        $app['router']
            ->match($route['methods'], $route['uri'], array_filter([$route['scheme'] ?? null, 'uses' => fn () => null, 'domain' => $route['domain'] ?? null]))
            ->where($route['wheres'] ?? [])
            ->name($route['name'])
            ->setDefaults(array_map(revive(...), $route['defaults'] ?? []))
            ->setFallback($route['fallback'] ?? false);
    }
    $app['router']->getRoutes()->refreshNameLookups();
    $app['url']->defaults(array_map(revive(...), $description['defaults'] ?? []));
    $app['url']->setKeyResolver(fn () => 'key');

    return $app;
}
