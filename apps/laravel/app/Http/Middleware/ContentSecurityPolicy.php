<?php

namespace App\Http\Middleware;

use Closure;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Vite;
use Symfony\Component\HttpFoundation\Response;

class ContentSecurityPolicy
{
    /** @param  'nonce'|'self'  $scripts  Allow the scripts that carry this response's nonce, or this origin's files. */
    public function handle(Request $request, Closure $next, string $scripts): Response
    {
        $source = $scripts === 'nonce' ? 'nonce-'.Vite::useCspNonce() : 'self';

        $response = $next($request);
        $response->headers->set('Content-Security-Policy', "script-src '{$source}'; object-src 'none'; base-uri 'none'");

        return $response;
    }
}
