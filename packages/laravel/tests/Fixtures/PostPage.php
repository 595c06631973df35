<?php

namespace Ziggy\Laravel\Tests\Fixtures;

use Livewire\Component;
use Ziggy\Laravel\Tests\Fixtures\Models\Plain;
use Ziggy\Laravel\Tests\Fixtures\Models\Post;
use Ziggy\Laravel\Tests\Fixtures\Models\WithKeyName;

class PostPage extends Component
{
    public WithKeyName $shelf;

    public function mount(Post $post, Plain $user) {}
}
