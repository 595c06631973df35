<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

trait RoutesByUuid
{
    public function getRouteKeyName()
    {
        return 'uuid';
    }
}
