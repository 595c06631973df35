<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

use Illuminate\Database\Eloquent\Model;

class WithTraitMethod extends Model
{
    use RoutesByUuid;
}
