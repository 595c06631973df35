<?php

namespace App\Http;

use Illuminate\Http\Request;

class PostController
{
    public function store(StorePost $request): void {}

    public function index(Request $request): void
    {
        $request->validate(['search' => 'required|string', 'sort' => 'in:new,top', 'topic' => 'string']);
    }
}
