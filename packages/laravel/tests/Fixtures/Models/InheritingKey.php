<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

class InheritingKey extends AbstractKeyed {}
