<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

use Illuminate\Database\Eloquent\Model;

abstract class AbstractKeyed extends Model
{
    protected $primaryKey = 'number';
}
