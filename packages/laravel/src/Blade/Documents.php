<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade;

use Illuminate\View\View;

/**
 * Tells the views that are a whole HTML document, such as a layout, a mail or a PDF, from the parts of one.
 *
 * @internal
 */
final class Documents
{
    /** The innermost one. Laravel keeps no list of the views in progress, and tells nobody when one ends. */
    public static function beingRendered(): ?View
    {
        foreach (debug_backtrace(DEBUG_BACKTRACE_PROVIDE_OBJECT | DEBUG_BACKTRACE_IGNORE_ARGS) as $frame) {
            $view = $frame['object'] ?? null;

            if ($frame['function'] === 'renderContents' && $view instanceof View && self::isWhole($view)) {
                return $view;
            }
        }

        return null;
    }

    /** A header that only opens the document is a part: the page goes on after it. */
    public static function isWhole(View $view): bool
    {
        $source = (string) @file_get_contents($view->getPath());

        return preg_match('/<(!doctype\s+)?html[\s>]/i', $source) && preg_match('#</(html|body)\s*>#i', $source);
    }
}
