<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Blade\External;

use Ziggy\Laravel\Exceptions\AppKeyMissing;
use Ziggy\Laravel\Output\Encode;

/**
 * Where a table or route() is served: `_ziggy/<hash>/<what>/<signature>`.
 *
 * It says all that a server needs to know, so servers share no cache. It has no `.js`, which nginx would look for on disk.
 *
 * @internal
 */
final class Address
{
    private const PATTERN = '#/_ziggy/([0-9a-f]{16})/([\w-]+)/([\w-]{16})$#D';

    private const ROUTE_FUNCTION = 'route';

    /**
     * @param  string  $hash  Of the contents that the page expects.
     * @param  non-empty-list<list<string>>|null  $blocks  The groups of the table, after those of any earlier blocks
     *                                                     that it depends on. Null for route().
     */
    public function __construct(
        public readonly string $hash,
        public readonly ?array $blocks = null,
    ) {}

    /** The address that this path ends in, if this app issued it. */
    public static function in(string $path): ?self
    {
        if (! preg_match(self::PATTERN, $path, $match)) {
            return null;
        }

        [, $hash, $what, $signature] = $match;

        foreach ([config('app.key'), ...(array) config('app.previous_keys')] as $key) {
            if (is_string($key) && $key !== '' && hash_equals(self::sign("{$hash}/{$what}", $key), $signature)) {
                return new self($hash, $what === self::ROUTE_FUNCTION ? null : json_decode(base64_decode(strtr($what, '-_', '+/')), true));
            }
        }

        return null;
    }

    /** From the app's root. */
    public function path(): string
    {
        $key = config('app.key');

        if (! is_string($key) || $key === '') {
            throw AppKeyMissing::forExternalMode();
        }

        $what = $this->blocks === null ? self::ROUTE_FUNCTION : self::base64(Encode::forFile($this->blocks));

        return "/_ziggy/{$this->hash}/{$what}/".self::sign("{$this->hash}/{$what}", $key);
    }

    /** 96 bits. The prefix sets it apart from whatever else the app signs with its key. */
    private static function sign(string $text, string $key): string
    {
        return self::base64(substr(hash_hmac('sha256', "ziggy-address:{$text}", $key, true), 0, 12));
    }

    private static function base64(string $bytes): string
    {
        return rtrim(strtr(base64_encode($bytes), '+/', '-_'), '=');
    }
}
