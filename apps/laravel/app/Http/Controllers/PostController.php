<?php

namespace App\Http\Controllers;

use App\Models\Comment;
use App\Models\Post;
use Illuminate\Contracts\View\View;
use Illuminate\Http\RedirectResponse;
use Illuminate\Http\Request;
use Illuminate\Support\Str;

class PostController
{
    private const RULES = ['title' => 'required|string|max:120', 'body' => 'required|string|max:2000'];

    public function index(): View
    {
        return view('posts.index', ['posts' => Post::all()]);
    }

    public function store(Request $request): RedirectResponse
    {
        $fields = $request->validate(self::RULES);
        $slug = Str::slug($fields['title']) ?: 'post';

        if (Post::where('slug', $slug)->exists()) {
            $slug .= '-'.Str::lower(Str::random(6));
        }

        $post = Post::create([...$fields, 'slug' => $slug, 'year' => now()->year]);

        return to_route('posts.show', $post)->with('status', 'Post created.');
    }

    public function show(Post $post): View
    {
        return view('posts.show', ['post' => $post]);
    }

    public function update(Request $request, Post $post): RedirectResponse
    {
        $post->update($request->validate(self::RULES));

        return to_route('posts.show', $post)->with('status', 'Post updated.');
    }

    public function destroy(Post $post): RedirectResponse
    {
        $post->delete();

        return to_route('posts.index')->with('status', 'Post deleted.');
    }

    public function showComment(Post $post, Comment $comment): View
    {
        return view('posts.comment', ['post' => $post, 'comment' => $comment]);
    }
}
