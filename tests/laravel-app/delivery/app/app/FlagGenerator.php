<?php

namespace App;

use Tighten\Ziggy\BladeRouteGenerator;

/** Goes by the flag alone, as the generators of localisation packages do. */
class FlagGenerator extends BladeRouteGenerator
{
    public function generate(array|string|null $group = null, ?string $nonce = null, ?bool $json = false): string
    {
        return tap(static::$generated ? 'later' : 'first', fn () => static::$generated = true);
    }
}
