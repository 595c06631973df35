<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade\External;

use Closure;
use Illuminate\Http\Request;
use Illuminate\Http\Response;
use Ziggy\Laravel\Blade\RouteFunction;
use Ziggy\Laravel\Output\TableHash;

/**
 * Answers the addresses that `@routes(external: true)` prints, and passes every other request on.
 *
 * As the first global middleware, and no route, it comes before sessions, maintenance mode and catch-all routes.
 *
 * @internal
 */
final class ServeScripts
{
    private const HEADERS = ['Content-Type' => 'application/javascript; charset=utf-8', 'X-Content-Type-Options' => 'nosniff'];

    private const OTHER_TABLE = 'Ziggy: this is not the route table that the page was rendered with. If a reload does not '
        .'help, your routes depend on the request, and this page needs @routes(external: false).';

    private const ONE_YEAR = 31_536_000;

    public function handle(Request $request, Closure $next): mixed
    {
        // Not path(), which would fix the path before the app's own middleware could rewrite it.
        $address = Address::in(explode('?', (string) $request->server->get('REQUEST_URI'))[0]);

        if ($address && $request->isMethodCacheable()) {
            return $this->respond($request, $address)->prepare($request);
        }

        TableSources::noteAtStartOf($request);

        return $next($request);
    }

    private function respond(Request $request, Address $address): Response
    {
        $response = new Response(headers: self::HEADERS);
        $response->setCache(['public' => true, 'max_age' => self::ONE_YEAR, 'immutable' => true, 'etag' => $address->hash]);

        // Only the right contents ever carry this ETag, so whoever has it needs nothing built.
        if ($request->getETags() !== ['*'] && $response->isNotModified($request)) {
            return $response;
        }

        [$hash, $script] = $this->contents($address);

        if ($hash === $address->hash) {
            return $response->setContent($script);
        }

        // Another hash means another deploy: the page still works, and no cache keeps the answer.
        $warning = config('app.debug') && $address->blocks ? sprintf('console.warn(%s);', json_encode(self::OTHER_TABLE)) : '';

        return new Response($script.$warning, headers: [...self::HEADERS, 'Cache-Control' => 'no-store']);
    }

    /** @return array{string, string} The hash and the script, as they are on this server. */
    private function contents(Address $address): array
    {
        if ($address->blocks === null) {
            $script = RouteFunction::source();

            return [TableHash::ofText($script), $script];
        }

        $table = Table::at($address->hash, $address->blocks);

        return [$table->hash, $table->script($address->hash)];
    }
}
