<?php

// Reads a list of apps as JSON, and writes for each its Ziggy config, the URLs it builds and the routes it finds.

use Symfony\Component\HttpFoundation\Exception\SuspiciousOperationException;
use Symfony\Component\HttpKernel\Exception\HttpException;
use Ziggy\Laravel\Ziggy;

require __DIR__.'/../../packages/laravel/vendor/autoload.php';
require __DIR__.'/laravel-app.php';
require __DIR__.'/laravel-links.php';

/** Of its URI and domain only: a route's other defaults stay on the server. */
function parametersOf($route)
{
    return (object) array_map(textOf(...), array_intersect_key($route->parameters(), array_flip($route->parameterNames())));
}

function visit($app, $request)
{
    try {
        $route = $app['router']->getRoutes()->match($request);
    } catch (HttpException) {
        return ['name' => null];
    }

    return ['name' => $route->getName(), 'params' => parametersOf($route), 'query' => (object) $request->query->all()];
}

/** What this one route reads from a URL, whichever other route would take it first. */
function receive($app, $name, $url, $folder)
{
    $route = (clone $app['router']->getRoutes()->getByName($name))->setDefaults([]);
    // Laravel links to a domain route without the app's folder.
    $request = requestFor($url, $route->getDomain() ? '' : $folder);

    try {
        return $route->matches($request, includingMethod: false) ? parametersOf($route->bind($request)) : null;
    } catch (SuspiciousOperationException) {
        return null;
    }
}

$answers = array_map(function ($description) {
    $folder = parse_url($description['url'], PHP_URL_PATH) ?? '';
    $app = boot($description);

    return [
        'config' => json_decode((new Ziggy)->toJson()),
        'links' => array_map(fn ($call) => answerCall($app, $call), $description['calls'] ?? []),
        'matches' => array_map(fn ($url) => visit($app, requestFor($url, $folder)), $description['visits'] ?? []),
        'received' => array_map(fn ($sent) => receive($app, $sent['name'], $sent['url'], $folder), $description['sent'] ?? []),
        'signed' => array_map(fn ($call) => $app['url']->signedRoute($call['name'], $call['params']), $description['toSign'] ?? []),
        'verified' => array_map(fn ($url) => $app['url']->hasValidSignature(requestFor($url, $folder)), $description['toVerify'] ?? []),
    ];
}, json_decode(stream_get_contents(STDIN), true, flags: JSON_THROW_ON_ERROR));

echo json_encode($answers, JSON_THROW_ON_ERROR | JSON_INVALID_UTF8_SUBSTITUTE);
