<?php

namespace Ziggy\Laravel\Tests\Fixtures;

use Ziggy\Laravel\Tests\Fixtures\Models\Plain;
use Ziggy\Laravel\Tests\Fixtures\Models\Post;

class CommentController
{
    public function index(Post $post) {}

    public function show(Post $post, Plain $comment) {}
}
