<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

use Illuminate\Database\Eloquent\Model;

class WithInitializeAttribute extends Model
{
    use KeyedByAttribute;
}
