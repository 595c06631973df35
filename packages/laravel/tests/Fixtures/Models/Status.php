<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

enum Status: string
{
    case Draft = 'draft';
}
