<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

class ScopedToTenant extends Post
{
    protected static function booted()
    {
        $tenant = app('tenant');

        static::addGlobalScope('tenant', fn ($query) => $query->where('tenant', $tenant));
    }
}
