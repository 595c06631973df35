<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

use Illuminate\Database\Eloquent\Model;

class WithConstructor extends Model
{
    public function __construct(array $attributes = [])
    {
        parent::__construct($attributes);
        $this->setKeyName('serial');
    }
}
