<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

use Illuminate\Database\Eloquent\Model;

class WithTraitInitializer extends Model
{
    use KeyedByToken;
}
