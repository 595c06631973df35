<?php

declare(strict_types=1);

namespace App\Inertia;

use Closure;
use Illuminate\Http\Request;
use Inertia\Inertia;
use Symfony\Component\HttpFoundation\Response;

final class SharePageProps
{
    public function handle(Request $request, Closure $next): Response
    {
        Inertia::share([
            // The front end that renders the page: the segment after `/inertia`.
            'stack' => $request->segment(2),
            'status' => $request->session()->get('status'),
        ]);

        return $next($request);
    }
}
