<?php

declare(strict_types=1);

namespace App\Inertia;

use Illuminate\Http\RedirectResponse;
use Illuminate\Http\Request;
use Illuminate\Support\Str;
use Inertia\Inertia;
use Inertia\Response;

/** Stores nothing: a post is only its slug, and a change is only reported back. */
final class PostController
{
    public function index(): Response
    {
        return Inertia::render('Posts', ['slugs' => ['hello', 'C# 100%']]);
    }

    public function show(Request $request): Response
    {
        return Inertia::render('Post', ['slug' => $request->route('post')]);
    }

    public function store(Request $request): RedirectResponse
    {
        $request->validate(['title' => 'required|string']);

        return to_route('inertia.posts.show', ['post' => Str::slug($request->input('title')) ?: 'untitled']);
    }

    public function acknowledge(Request $request): RedirectResponse
    {
        return back()->with('status', "{$request->getRealMethod()} reached {$request->route()->getName()}");
    }
}
