<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Output;

use Stringable;
use Ziggy\Laravel\Blade\PageScript;
use Ziggy\Laravel\Ziggy;

/** The first `@routes` of a response. */
class Script implements Stringable
{
    /**
     * @param  string  $function  The script that defines route(), or nothing.
     * @param  string  $nonce  The whole attribute, escaped and with its leading space, or nothing.
     */
    public function __construct(
        protected Ziggy $ziggy,
        protected string $function,
        protected string $nonce = '',
    ) {}

    public function __toString(): string
    {
        return sprintf(
            '<script type="text/javascript"%s>%s%s</script>',
            $this->nonce,
            PageScript::first(Encode::asReplacement($this->ziggy->toJson())),
            $this->function,
        );
    }
}
