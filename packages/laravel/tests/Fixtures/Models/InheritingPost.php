<?php

namespace Ziggy\Laravel\Tests\Fixtures\Models;

class InheritingPost extends Post {}
