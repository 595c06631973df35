<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade;

use Ziggy\Laravel\Output\Encode;
use Ziggy\Laravel\Output\TableHash;
use Ziggy\Laravel\Routes\RouteTable;

/**
 * What `@routes` has printed into one document. External blocks are of the kind 'script'.
 *
 * @internal
 *
 * @phpstan-import-type Definition from RouteTable
 *
 * @phpstan-type Kind 'script'|'json'
 */
final class Page
{
    /** An app's own generator may print without recording a block. */
    public bool $started = false;

    /** @var array<Kind, list<list<string>>> */
    private array $groups = ['script' => [], 'json' => []];

    /** @var array<Kind, array<Definition>> */
    private array $routes = ['script' => [], 'json' => []];

    /** @var array<Kind, int> */
    private array $markers = ['script' => 0, 'json' => 0];

    /**
     * @param  Kind  $kind
     * @param  list<string>  $groups
     * @param  array<Definition>  $routes
     */
    public function record(string $kind, array $groups, array $routes): void
    {
        $this->started = true;
        $this->groups[$kind][] = $groups;
        $this->routes[$kind] += $routes;
    }

    /**
     * @param  Kind  $kind
     * @return list<list<string>> The groups of each block so far.
     */
    public function groups(string $kind): array
    {
        return $this->groups[$kind];
    }

    /**
     * @param  Kind  $kind
     * @return array<Definition> The routes of the blocks so far.
     */
    public function routes(string $kind): array
    {
        return $this->routes[$kind];
    }

    /** Whether page-config.js will know every script block so far. It does not know a custom formatter's. */
    public function isFullyMarked(): bool
    {
        return $this->markers['script'] === count($this->groups['script']);
    }

    /**
     * Adds what tells the browser that an inline block is this page's. See page-config.js for why.
     */
    public function markInline(string $html): string
    {
        $this->started = true;

        if ($key = PageScript::keyIn($html)) {
            return $this->marker([$key]).$html;
        }

        if (! preg_match('#<script id="ziggy-routes-json[^<]*+</script>$#', $html)) {
            return $html;
        }

        // Earlier pages leave scripts of the same id in the head. The empty one is found by its own, and follows ours.
        return sprintf(
            '%s<script id="ziggy-%2$s" type="text/plain"></script><template id="ziggy-json-%3$d" data-after="ziggy-%2$s"></template>',
            $html,
            TableHash::ofText($html),
            ++$this->markers['json'],
        );
    }

    /** @param  array{0: string, 1?: array<string, mixed>}  $mark  A block's key, and the config that the block lacks. */
    public function marker(array $mark): string
    {
        return sprintf(
            "<template id=\"ziggy:%d\" data-block='%s'></template>",
            ++$this->markers['script'],
            Encode::asReplacement(Encode::forHtml($mark, JSON_HEX_APOS | JSON_HEX_AMP | JSON_UNESCAPED_SLASHES)),
        );
    }

    /** Livewire counts any element but a script as a second root. In the body, a script marks the page just as well. */
    public static function fitIntoComponent(string $html): string
    {
        if (! str_contains($html, '<template id="ziggy')) {
            return $html;
        }

        // An update renders the component alone. What it then prints as a first block must not replace a later one.
        $isLater = ! preg_match('/<template id="ziggy(:|-json-)1"/', $html);
        $script = '<script wire:key="ziggy"'.($isLater ? ' wire:ignore' : '');

        return (string) preg_replace(
            ['/<script(?= id="ziggy-)/', '#(<template id="ziggy:\d+" [^<>]*+></template>)<script#', '#<template (id="ziggy(?::|-json-)\d+" [^<>]*+)></template>#'],
            [$script, '$1'.$script, $script.' type="text/plain" $1></script>'],
            $html,
        );
    }
}
