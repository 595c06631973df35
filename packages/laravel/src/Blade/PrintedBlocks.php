<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade;

use Illuminate\Contracts\Events\Dispatcher;
use Illuminate\Http\Request;
use Illuminate\View\View;
use WeakMap;

/**
 * Finds the record of the document being rendered. A request may render several, as with a mail and then a page.
 *
 * Tests send many requests to one container, so records are kept by request. Queued jobs share
 * one request, so the binding is scoped as well.
 *
 * @internal
 */
final class PrintedBlocks
{
    /** @var WeakMap<Dispatcher, true>|null */
    private static ?WeakMap $watched = null;

    /** True while `artisan down` renders a page that will be served without Laravel. */
    public bool $prerendering = false;

    /** @var WeakMap<View|Request, Page> A request holds what was printed outside any document, as by a section. */
    private WeakMap $pages;

    public function __construct()
    {
        $this->reset();
    }

    public function page(): Page
    {
        $document = Documents::beingRendered();

        if ($document === null) {
            self::watchForDocuments();
        }

        return $this->pages[$document ?? request()] ??= new Page;
    }

    /** Forgets the current document's blocks, and not those of a page that is being rendered around it. */
    public function restartPage(): void
    {
        unset($this->pages[Documents::beingRendered() ?? request()]);
    }

    public function reset(): void
    {
        $this->pages = new WeakMap;
    }

    /** Sections, slots and fragments are rendered before the document that shows them. */
    private function handOverTo(mixed $view): void
    {
        if (isset($this->pages[request()]) && $view instanceof View && Documents::isWhole($view)) {
            $this->pages[$view] = $this->pages[request()];
            unset($this->pages[request()]);
        }
    }

    /** A listener slows every view a little, so an app that keeps `@routes` in its layout gets none. */
    private static function watchForDocuments(): void
    {
        self::$watched ??= new WeakMap;
        $events = app('events');

        if (! isset(self::$watched[$events])) {
            self::$watched[$events] = true;
            $events->listen('composing:*', fn (string $event, array $views) => app(self::class)->handOverTo($views[0] ?? null));
        }
    }
}
