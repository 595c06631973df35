<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

use Illuminate\Contracts\Routing\UrlRoutable;

interface Publishable extends UrlRoutable {}
