<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

use Illuminate\Foundation\Vite;
use Ziggy\Laravel\Blade\External\Tags;
use Ziggy\Laravel\Blade\Page;
use Ziggy\Laravel\Blade\PrintedBlocks;
use Ziggy\Laravel\Blade\RouteFunction;
use Ziggy\Laravel\Output\Json;
use Ziggy\Laravel\Output\MergeScript;
use Ziggy\Laravel\Routes\Names;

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

    private ?bool $external = null;

    /** A copy that is in external mode, or out of it, whatever the config says. */
    public function withExternal(bool $external = true): static
    {
        $copy = clone $this;
        $copy->external = $external;

        return $copy;
    }

    /** @param  list<string>|string|null  $group */
    public function generate(array|string|null $group = null, ?string $nonce = null, ?bool $json = false): string
    {
        $printed = app(PrintedBlocks::class);

        if (! static::$generated) {
            $printed->restartPage();
            static::$generated = true;
        }

        $page = $printed->page();
        $ziggy = new Ziggy($group);
        $groups = $group === '' ? [] : Names::fromArgument($group, 'a group');
        $nonce = $this->nonceAttribute($nonce);
        $external = $this->external ?? Settings::external();

        if ($external && $printed->prerendering) {
            // No address answers while that page is up, so it has to hold route() too.
            return $this->inline($page, $ziggy, $groups, $nonce, 'script');
        }

        $tags = $external ? new Tags($page, $ziggy, $nonce) : null;

        if ($tags?->canBeServed()) {
            return $tags->print($groups);
        }

        $function = $json && $page->groups('json') === [] ? $tags?->routeFunction() : '';

        return $function.$this->inline($page, $ziggy, $groups, $nonce, $json ? 'json' : 'script');
    }

    /**
     * @param  list<string>  $groups
     * @param  'script'|'json'  $kind
     */
    private function inline(Page $page, Ziggy $ziggy, array $groups, string $nonce, string $kind): string
    {
        $position = count($page->groups($kind)) + 1;

        $formatter = match (true) {
            $kind === 'json' => new (Settings::formatter('json'))($ziggy, $position),
            $position === 1 => new (Settings::formatter('script'))($ziggy, $this->routeFunction(), $nonce),
            default => new (Settings::formatter('merge_script'))($ziggy, $nonce),
        };

        if ($formatter instanceof Json || $formatter instanceof MergeScript) {
            $formatter->setEarlierRoutes($page->routes($kind));
        }

        $html = (string) $formatter;
        $page->record($kind, $groups, $ziggy->toArray()['routes']);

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
