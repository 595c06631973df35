import { attempt } from '../values';
import type { Part } from './get-template';

/** The characters that Symfony's `RouteCompiler` treats as ending a parameter. */
const SEPARATOR = /^[/,;.:\-_~+*=@|]$/;

const escape = (text: string): string => text.replace(/[$(-+.?[-^{-}]/g, '\\$&');

/** The pattern that Symfony compiles, built from the end because only trailing parameters are optional. */
function compile({ parameters, suffix }: Part, lenient: boolean): RegExp {
  const inHost = parameters[0]?.inHost;
  let pattern = escape(suffix);
  let nextText = suffix;
  let trailing = !suffix && !inHost;

  for (let index = parameters.length; index--;) {
    const { prefix, optional, where, source } = parameters[index]!;
    const stop = SEPARATOR.test(nextText[0]!) ? nextText[0] : '';
    // An untranslatable `where` has no source, which makes the whole pattern invalid.
    const value = `(?<p${index}>${where ? (source ?? '?') : `[^${stop}${inHost ? '.' : '/'}]+`})`;
    const separator = SEPARATOR.test(prefix.at(-1)!) ? prefix.at(-1)! : '';
    const text = prefix.slice(0, prefix.length - separator.length);

    trailing &&= optional;
    if (trailing && !index && !text) pattern = `/${value}?${pattern}`;
    else if (trailing) pattern = `${escape(text)}(?:${escape(separator)}${value}${pattern})?`;
    else if (lenient && optional) pattern = `${escape(prefix).replace(/\/$|$/, '(?:$&')}${value})?${pattern}`;
    else pattern = escape(prefix) + value + pattern;

    trailing &&= !text;
    nextText = prefix || nextText;
  }
  return RegExp(`^${pattern}$`, inHost ? 'siu' : 'su');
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
