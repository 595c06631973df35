<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Generate;

use Ziggy\Laravel\Output\Encode;

/**
 * The source map that leads from each route in the declarations to its code. TypeScript looks for it beside them.
 *
 * @internal
 */
final class DeclarationMap
{
    private const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

    public static function of(string $declarations, string $path): string
    {
        $actions = Action::all();
        $directory = dirname($path);
        $sources = $lines = [];
        [$lastSource, $lastLine, $inRouteList] = [0, 0, false];

        // These are the line ends that TypeScript counts.
        foreach (preg_split('/\r?\n|\xE2\x80[\xA8\xA9]/', $declarations) ?: [] as $text) {
            $inRouteList = preg_match('/^  interface (\w+)/', $text, $interface) ? $interface[1] === 'RouteList' : $inRouteList;
            $name = $inRouteList && preg_match('/^    ("(?:[^"\\\\]|\\\\.)*+"):/', $text, $entry) ? json_decode($entry[1]) : null;
            $place = is_string($name) ? ($actions[$name] ?? null)?->place() : null;
            $width = intdiv(strlen(mb_convert_encoding($text, 'UTF-16LE', 'UTF-8')), 2);

            // TypeScript takes the next mapping after a position, so every line ends in one, if only to say "none".
            if ($place === null) {
                $lines[] = self::encode($width);

                continue;
            }

            $source = $sources[$place['file']] ??= count($sources);
            $lines[] = self::encode(0, $source - $lastSource, $place['line'] - 1 - $lastLine, 0).','.self::encode($width, 0, 0, 0);
            [$lastSource, $lastLine] = [$source, $place['line'] - 1];
        }

        return Encode::forFile([
            'version' => 3,
            'file' => basename($path),
            'sources' => array_map(fn (string $file) => Paths::relative($directory, $file), array_keys($sources)),
            'names' => [],
            'mappings' => implode(';', $lines),
        ])."\n";
    }

    /** Base64 VLQ: the sign in the lowest bit, then five bits a digit. */
    private static function encode(int ...$numbers): string
    {
        $digits = '';

        foreach ($numbers as $number) {
            $bits = abs($number) << 1 | (int) ($number < 0);

            do {
                $digits .= self::DIGITS[$bits & 31 | ($bits > 31 ? 32 : 0)];
            } while ($bits >>= 5);
        }

        return $digits;
    }
}
