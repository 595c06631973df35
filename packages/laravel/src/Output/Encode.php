<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Output;

/** @internal */
final class Encode
{
    private const ALWAYS = JSON_THROW_ON_ERROR | JSON_INVALID_UTF8_SUBSTITUTE;

    private const LARGEST_ARRAY_INDEX = 2 ** 32 - 2;

    /** With `<` escaped, no text can close the script element or open a comment in it. */
    public static function forHtml(mixed $value, int $options = 0): string
    {
        return json_encode($value, $options | JSON_HEX_TAG | self::ALWAYS);
    }

    /**
     * The same JavaScript or JSON, without the `\\`, `\$`, `\0` and `$1` that preg_replace() would read in a
     * replacement. That is how Livewire puts `@assets` into the head.
     */
    public static function asReplacement(string $code): string
    {
        return (string) preg_replace_callback(
            '/\\\\(?:[\\\\$]|0(?!\d))|\$(?=\d|\{\d\d?\})/',
            fn (array $match) => match ($match[0]) {
                '\\\\' => '\u005C',
                '\0' => '\u0000',
                default => '\u0024',
            },
            $code,
        );
    }

    /** The bytes that JSON.stringify() gives, so that the Vite plugin can write the same files. */
    public static function forFile(mixed $value): string
    {
        return json_encode(
            $value,
            JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_LINE_TERMINATORS | self::ALWAYS,
        );
    }

    /**
     * Whoever encodes the config, such as a JSON response or Inertia, would throw at other bytes.
     *
     * @template T of array
     *
     * @param  T  $data
     * @return T
     */
    public static function asUtf8(array $data): array
    {
        return mb_check_encoding($data, 'UTF-8') ? $data : json_decode(json_encode($data, self::ALWAYS), true);
    }

    /**
     * A JavaScript object lists its integer keys first, ascending, however it was written.
     *
     * @template T
     *
     * @param  array<T>  $map
     * @return array<T>
     */
    public static function inJavaScriptOrder(array $map): array
    {
        $indices = array_filter(
            $map,
            fn (string|int $key) => is_int($key) && $key >= 0 && $key <= self::LARGEST_ARRAY_INDEX,
            ARRAY_FILTER_USE_KEY,
        );
        ksort($indices);

        return $indices + $map;
    }
}
