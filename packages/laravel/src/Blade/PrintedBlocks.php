<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade;

use Illuminate\Http\Request;
use WeakMap;

/**
 * Finds the record of the response being rendered.
 *
 * Tests send many requests to one container, so records are kept by request. Queued jobs share
 * one request, so the binding is scoped as well.
 *
 * @internal
 */
final class PrintedBlocks
{
    /** True while `artisan down` renders a page that will be served without Laravel. */
    public bool $prerendering = false;

    /** @var WeakMap<Request, Page> */
    private WeakMap $pages;

    public function __construct()
    {
        $this->pages = new WeakMap;
    }

    public function page(): Page
    {
        return $this->pages[request()] ??= new Page;
    }

    public function reset(): void
    {
        $this->pages = new WeakMap;
    }
}
