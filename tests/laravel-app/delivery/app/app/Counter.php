<?php

namespace App;

use Illuminate\View\View;
use Livewire\Component;

class Counter extends Component
{
    public string $mode;

    public string $place;

    public int $count = 0;

    public function render(): View
    {
        return view('counter');
    }
}
