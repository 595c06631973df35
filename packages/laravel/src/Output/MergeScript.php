<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Output;

use Stringable;
use Ziggy\Laravel\Blade\PageScript;
use Ziggy\Laravel\Ziggy;

/** Each `@routes` after the first. */
class MergeScript implements Stringable
{
    use AddsRoutes;

    /** @param  string  $nonce  The whole attribute, escaped and with its leading space, or nothing. */
    public function __construct(
        protected Ziggy $ziggy,
        protected string $nonce = '',
    ) {}

    public function __toString(): string
    {
        return sprintf(
            '<script type="text/javascript"%s>%s</script>',
            $this->nonce,
            PageScript::later(Encode::asReplacement(Encode::forHtml($this->addedRoutes()))),
        );
    }
}
