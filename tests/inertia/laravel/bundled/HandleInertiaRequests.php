<?php

declare(strict_types=1);

namespace Bundled;

use Illuminate\Http\Request;
use Inertia\Middleware;
use Ziggy\Laravel\Ziggy;

final class HandleInertiaRequests extends Middleware
{
    protected $rootView = 'inertia';

    /** @return array<string, mixed> */
    public function share(Request $request): array
    {
        return [...parent::share($request), ...(new Ziggy)->toInertia(routes: false)];
    }
}
