<?php

namespace Ziggy\Laravel\Tests\Fixtures;

use LogicException;
use Ziggy\Laravel\Tests\Fixtures\Models\Post;

class PostBinder
{
    public function bind(string $value): Post
    {
        throw new LogicException('The binder was called.');
    }
}
