<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

use Illuminate\Database\Eloquent\Attributes\Initialize;

trait KeyedByAttribute
{
    #[Initialize]
    public function useReferenceAsKey()
    {
        $this->primaryKey = 'reference';
    }
}
