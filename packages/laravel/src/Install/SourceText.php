<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

/**
 * A file's text in a form where ASCII is itself, and the way back to the file's own bytes.
 *
 * @internal
 */
final class SourceText
{
    /** UTF-32LE starts as UTF-16LE does, so it is tried first. */
    private const WIDE_MARKS = [
        'UTF-32LE' => "\xFF\xFE\0\0",
        'UTF-32BE' => "\0\0\xFE\xFF",
        'UTF-16LE' => "\xFF\xFE",
        'UTF-16BE' => "\xFE\xFF",
    ];

    private function __construct(public readonly string $text, private ?string $encoding = null) {}

    public static function decode(string $bytes): self
    {
        foreach (self::WIDE_MARKS as $encoding => $mark) {
            if (str_starts_with($bytes, $mark) && mb_check_encoding($bytes, $encoding)) {
                return new self((string) mb_convert_encoding($bytes, 'UTF-8', $encoding), $encoding);
            }
        }

        return new self($bytes);
    }

    public function encode(string $text): string
    {
        return $this->encoding === null ? $text : (string) mb_convert_encoding($text, $this->encoding, 'UTF-8');
    }
}
