<?php

declare(strict_types=1);

namespace App\Inertia;

use Illuminate\Http\Request;
use Inertia\Middleware;
use Tighten\Ziggy\Ziggy;

/** Shares the config as an app written for Ziggy does: by Ziggy's class name, and with no query in `location`. */
final class HandleBreezeRequests extends Middleware
{
    protected $rootView = 'inertia';

    /** @return array<string, mixed> */
    public function share(Request $request): array
    {
        return [
            ...parent::share($request),
            'ziggy' => fn () => array_merge((new Ziggy)->toArray(), ['location' => $request->url()]),
        ];
    }
}
