<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Output;

use Stringable;
use Ziggy\Laravel\Ziggy;

/** `@routes(json: true)`. */
class Json implements Stringable
{
    use AddsRoutes;

    /** Declared with a default, for subclasses whose constructors take only the config. */
    protected int $position = 1;

    /** @param  int  $position  1 for the response's first JSON block. Later ones carry only routes. */
    public function __construct(protected Ziggy $ziggy, int $position = 1)
    {
        $this->position = $position;
    }

    public function __toString(): string
    {
        [$suffix, $json] = $this->position === 1
            ? ['', $this->ziggy->toJson()]
            : ["-{$this->position}", Encode::forHtml(['routes' => $this->addedRoutes()])];

        return sprintf('<script id="ziggy-routes-json%s" type="application/json">%s</script>', $suffix, Encode::asReplacement($json));
    }
}
