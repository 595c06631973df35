<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

use Illuminate\Contracts\Routing\UrlRoutable;

class Currency implements UrlRoutable
{
    public function __construct(public string $iso) {}

    public function getRouteKey()
    {
        return $this->iso;
    }

    public function getRouteKeyName()
    {
        return 'iso';
    }

    public function resolveRouteBinding($value, $field = null) {}

    public function resolveChildRouteBinding($childType, $value, $field) {}
}
