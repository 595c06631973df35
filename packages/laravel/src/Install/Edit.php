<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

/**
 * The new contents of a file.
 *
 * @internal
 */
final class Edit
{
    /** @param  list<string>  $changes  What differs, in words. */
    public function __construct(
        public readonly string $path,
        public readonly string $contents,
        public readonly array $changes,
    ) {}
}
