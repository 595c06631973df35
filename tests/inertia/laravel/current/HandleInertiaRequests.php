<?php

declare(strict_types=1);

namespace Current;

use Illuminate\Http\Request;
use Inertia\Middleware;
use Ziggy\Laravel\Ziggy;

final class HandleInertiaRequests extends Middleware
{
    protected $rootView = 'inertia';

    /** @return array<string, mixed> */
    public function share(Request $request): array
    {
        return [
            ...parent::share($request),
            ...$this->ziggy($request)->toInertia(),
        ];
    }

    /** A guest is not told about the members' routes. */
    private function ziggy(Request $request): Ziggy
    {
        $ziggy = (new Ziggy)->filter('inertia.*');

        return $request->session()->has('team') ? $ziggy : $ziggy->filter('inertia.member.*', include: false);
    }
}
