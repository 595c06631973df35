import { attempt } from '../values';
import type { Part } from './template';

/** The characters that Symfony's `RouteCompiler` treats as separators, at the end of a text. */
export const LAST_SEPARATOR: RegExp = /[/,;.:_~+*=@|-]$/;

/** Each optional parameter in the middle doubles the ways to match, so only this many get the chance. */
const MAX_GAPS = 9;

const escape = (text: string): string => text.replace(/[$(-+.?[-^{-}]/g, '\\$&');

/** The pattern that Symfony compiles, built from the end because only trailing parameters are optional. */
function compile({ parameters, suffix }: Part, lenient: boolean): RegExp {
  let pattern = escape(suffix);
  let nextText = suffix;
  let trailing = !suffix;

  for (let index = parameters.length; index--;) {
    const { prefix, optional, where, format, inHost } = parameters[index]!;
    const stop = LAST_SEPARATOR.exec(nextText[0]!) ?? '';
    // An untranslatable `where` has no format, which throws here.
    const value = `(?<p${index}>${where ? format!.source.slice(1, -1) : `[^${stop}${inHost ? '.' : '/'}]+`})`;
    const text = prefix.replace(LAST_SEPARATOR, '');
    const separator = escape(prefix.slice(text.length));

    trailing &&= optional && !inHost;
    pattern =
      escape(text) +
      (trailing
        ? text || index
          ? `(?:${separator}${value}${pattern})?`
          : `/${value}?${pattern}`
        : lenient && optional && index < MAX_GAPS
          ? `(?:${separator}${value}|${separator === '/' ? '' : separator})${pattern}`
          : separator + value + pattern);
    trailing &&= !text;
    nextText = prefix || nextText;
  }
  return RegExp(`^${pattern}$`, parameters[0]?.inHost ? 'siu' : 'su');
}

/**
 * The values that Laravel reads from a decoded host or path, with `''` for an omitted one.
 * `null` is no match, and `undefined` means that a `where` could not be translated.
 * With `lenient`, an optional parameter may also be missing from the middle.
 */
export function capture(part: Part, text: string, lenient: boolean): string[] | null | undefined {
  const match = (part.patterns[+lenient] ??= attempt(() => compile(part, lenient)))?.exec(text);
  return match && part.parameters.map((_, index) => match.groups!['p' + index] ?? '');
}
