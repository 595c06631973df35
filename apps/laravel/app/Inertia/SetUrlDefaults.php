<?php

declare(strict_types=1);

namespace App\Inertia;

use Closure;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\URL;
use Symfony\Component\HttpFoundation\Response;

final class SetUrlDefaults
{
    public function handle(Request $request, Closure $next): Response
    {
        URL::defaults(['stack' => $request->route('stack'), ...$request->session()->only(['team'])]);

        return $next($request);
    }
}
