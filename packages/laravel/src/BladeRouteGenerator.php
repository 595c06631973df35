<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

use Illuminate\Foundation\Vite;
use Ziggy\Laravel\Blade\PrintedBlocks;
use Ziggy\Laravel\Blade\RouteFunction;

/** Prints `@routes`. */
class BladeRouteGenerator
{
    /**
     * Set it to false to make the next `@routes` a first one again, as with Ziggy.
     * Nothing needs to do so between requests.
     *
     * @var bool|null
     */
    public static $generated;

    /** @param  list<string>|string|null  $group */
    public function generate(array|string|null $group = null, ?string $nonce = null, ?bool $json = false): string
    {
        $printed = app(PrintedBlocks::class);

        if (! static::$generated) {
            $printed->reset();
            static::$generated = true;
        }

        $ziggy = new Ziggy($group);
        $kind = $json ? 'json' : 'script';
        $position = $printed->count($kind) + 1;

        $html = (string) match (true) {
            $kind === 'json' => new (Settings::formatter('json'))($ziggy, $position),
            $position === 1 => new (Settings::formatter('script'))($ziggy, $this->routeFunction(), $this->nonceAttribute($nonce)),
            default => new (Settings::formatter('merge_script'))($ziggy, $this->nonceAttribute($nonce)),
        };

        $printed->add($kind);

        return $html;
    }

    private function routeFunction(): string
    {
        return config('ziggy.skip-route-function') ? '' : RouteFunction::inline();
    }

    private function nonceAttribute(?string $nonce): string
    {
        $nonce = (string) ($nonce ?? app(Vite::class)->cspNonce());

        return $nonce === '' ? '' : ' nonce="'.e($nonce).'"';
    }
}
