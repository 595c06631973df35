<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\SoftDeletes;
use LogicException;

class NeverBooted extends Model
{
    use SoftDeletes;

    protected static function booted()
    {
        throw new LogicException('The model was booted.');
    }
}
