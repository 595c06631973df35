<?php

// No strict_types: the generator gets its arguments as a view would pass them, so `json: 1` is true.

namespace Ziggy\Laravel\Blade;

use Illuminate\Support\Arr;
use Ziggy\Laravel\BladeRouteGenerator;

/**
 * What `@routes` compiles to. Apps override generate(), so that method cannot take a further argument.
 *
 * @internal
 */
final class Directive
{
    /** Ziggy's name for it, so an app may bind its own generator to either. */
    public const GENERATOR = 'Tighten\Ziggy\BladeRouteGenerator';

    public static function compile(string $arguments): string
    {
        return sprintf('<?php echo \%s::render(%s); ?>', self::class, $arguments);
    }

    /** @return list<string> The arguments of each `@routes` in a compiled view, as PHP source. */
    public static function usesIn(string $compiled): array
    {
        preg_match_all('/'.preg_quote(self::class, '/').'::render\((.*?)\); \?>/s', $compiled, $uses);

        return $uses[1];
    }

    public static function render(mixed ...$arguments): string
    {
        $external = Arr::pull($arguments, 'external') ?? Arr::pull($arguments, 3);
        $generator = app(self::GENERATOR);
        $printed = app(PrintedBlocks::class);

        // @phpstan-ignore instanceof.alwaysTrue (An app may bind any object that has generate().)
        if ($generator instanceof BladeRouteGenerator) {
            // A subclass that prints by itself goes by the flag alone.
            if (! $generator::$generated || ! $printed->page()->started) {
                $generator::$generated = false;
                $printed->restartPage();
            }

            $generator = $external === null ? $generator : $generator->withExternal((bool) $external);
        }

        $html = (string) $generator->generate(...$arguments);

        return $printed->page()->markInline($html);
    }
}
