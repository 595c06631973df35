<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Output;

use Stringable;
use Ziggy\Laravel\Ziggy;

/** The module that `ziggy:generate` writes. */
class File implements Stringable
{
    public function __construct(protected Ziggy $ziggy) {}

    public function __toString(): string
    {
        $config = $this->ziggy->jsonSerialize();
        $config['routes'] = (object) Encode::inJavaScriptOrder((array) $config['routes']);
        $json = Encode::forFile($config);

        return <<<JS
        // Generated from the Laravel routes. Changes to this file are overwritten.
        const Ziggy = {$json};
        if (typeof window !== 'undefined' && window.Ziggy) {
          Object.assign(Ziggy.routes, window.Ziggy.routes);
        }
        export { Ziggy };

        JS;
    }
}
