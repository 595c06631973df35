<?php

namespace App\Http\Controllers;

use App\Models\Post;
use Illuminate\Contracts\View\View;
use Illuminate\Http\Response;
use Illuminate\Support\Facades\URL;

class PageController
{
    public function archive(?string $year = null): View
    {
        return view('archive', [
            'year' => $year,
            'years' => Post::distinct()->orderBy('year')->pluck('year'),
            'posts' => Post::when($year, fn ($posts) => $posts->where('year', $year))->get(),
        ]);
    }

    public function about(string $locale): View
    {
        URL::defaults(['locale' => $locale]);

        return view('about', ['locale' => $locale]);
    }

    public function notFound(): Response
    {
        return response()->view('not-found', status: 404);
    }
}
