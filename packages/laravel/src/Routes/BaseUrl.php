<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Throwable;

/** @internal */
final class BaseUrl
{
    private const MARKER = '/ziggy0path';

    /**
     * What Laravel writes before a path. `URL::formatPathUsing()` may add text on either side of the
     * path, and `url('/')` would hold both.
     */
    public static function current(): string
    {
        $generator = app('url');

        try {
            $base = strstr($generator->to(self::MARKER), self::MARKER, before_needle: true);
        } catch (Throwable) {
            // A formatter that expects a route is given none here.
            $base = false;
        }

        return $base === false ? $generator->formatRoot($generator->formatScheme()) : $base;
    }

    /** Laravel gives a route with a domain the port of the request, even where a forced root has another. */
    public static function portOfDomains(string $url): ?int
    {
        if (! str_starts_with("{$url}/", rtrim(self::current(), '/').'/')) {
            return parse_url($url, PHP_URL_PORT) ?: null;
        }

        $request = app('url')->getRequest();
        $port = (int) $request->getPort();

        return $port === ($request->isSecure() ? 443 : 80) ? null : ($port ?: null);
    }
}
