<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

trait KeyedByToken
{
    public function initializeKeyedByToken()
    {
        $this->primaryKey = 'token';
    }
}
