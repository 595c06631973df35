<?php

declare(strict_types=1);

namespace App\Inertia;

use Illuminate\Http\Request;
use Inertia\Middleware;
use Ziggy\Laravel\Ziggy;

final class HandleInertiaRequests extends Middleware
{
    protected $rootView = 'inertia';

    /** @return array<string, mixed> */
    public function share(Request $request): array
    {
        // The bundle has the guests' routes. A member is sent a table with more.
        $isMember = $request->session()->has('team');

        return [
            ...parent::share($request),
            ...(new Ziggy)->filter('inertia.*')->toInertia(routes: $isMember),
        ];
    }
}
