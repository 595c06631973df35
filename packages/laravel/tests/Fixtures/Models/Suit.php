<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

enum Suit
{
    case Hearts;
}
