<?php

namespace Database\Seeders;

use App\Models\Post;
use Illuminate\Database\Seeder;
use Illuminate\Support\Str;

class DatabaseSeeder extends Seeder
{
    private const POSTS = [
        ['Named routes', 2024, 'Give a route a name, and its URL can change without breaking a link.', [
            'Does this work for a route on a subdomain?',
            'It does: the domain is part of the route.',
        ]],
        ['Model binding', 2024, 'Pass a whole post to route(), and it picks the slug because the model says so.', [
            'And a comment goes by its id.',
        ]],
        ['Forms without fetch', 2025, 'A browser sends only GET and POST. route.form() adds the method that Laravel reads.', []],
        ['Content security', 2025, 'A nonce lets one inline script run. JSON mode needs none at all.', []],
    ];

    public function run(): void
    {
        foreach (self::POSTS as [$title, $year, $body, $comments]) {
            Post::create(['slug' => Str::slug($title), 'title' => $title, 'year' => $year, 'body' => $body])
                ->comments()
                ->createMany(array_map(fn (string $body) => ['body' => $body], $comments));
        }
    }
}
