<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

use Illuminate\Database\Eloquent\Model;

class WithKeyName extends Model
{
    public function getKeyName()
    {
        return 'code';
    }
}
