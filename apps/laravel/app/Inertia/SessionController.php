<?php

declare(strict_types=1);

namespace App\Inertia;

use Illuminate\Http\RedirectResponse;
use Illuminate\Http\Request;
use Inertia\Inertia;
use Inertia\Response;

/** A login without a password: all it does is put a team in the session. */
final class SessionController
{
    public function store(Request $request): RedirectResponse
    {
        $request->session()->put($request->validate(['team' => 'required|alpha_dash']));

        return back();
    }

    public function show(Request $request): Response
    {
        abort_unless($request->session()->get('team') === $request->route('team'), 403);

        return Inertia::render('Account');
    }

    public function destroy(Request $request): RedirectResponse
    {
        $request->session()->forget('team');

        return to_route('inertia.home');
    }
}
