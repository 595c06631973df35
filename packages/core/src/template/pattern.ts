// The regular expression that Symfony's `RouteCompiler` makes of a host or a path.
import type { Part } from './template';
import { translateWhere } from './where';

/** One of Symfony's separators, at the end of a text. */
export const LAST_SEPARATOR: RegExp = /[/,;.:_~+*=@|-]$/;

/** Each optional parameter in the middle doubles the ways to match, so only this many get the chance. */
const MAX_GAPS = 9;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const separatorOf = (text: string): string => LAST_SEPARATOR.exec(text)?.[0] ?? '';

/** Each value is a group, followed by those of its `where`. With `lenient`, any optional one may be missing. */
export function compilePattern({ parameters, suffix, delimiter }: Part, lenient: boolean): RegExp {
  let nextText = suffix;
  // Laravel lets optional parameters be omitted that have only separators behind them.
  let isAtEnd = !suffix;

  // From the end, because an omitted parameter takes all that follows it along.
  const source = parameters.reduceRight((rest, { prefix, optional, inHost, where }, index) => {
    const text = escape(prefix.replace(LAST_SEPARATOR, ''));
    const separator = escape(separatorOf(prefix));
    // With no `where`, a value runs up to the next delimiter, or to the separator that follows it.
    const value = where
      ? `(${translateWhere(where.pattern, `w${index}_`)})`
      : `([^${separatorOf(nextText.charAt(0))}${delimiter}]+)`;
    const isOmissible = isAtEnd && optional && !inHost;
    nextText = prefix || nextText;
    isAtEnd = isOmissible && !text;

    if (isOmissible) {
      const startsPath = index === 0 && !text;
      return startsPath ? `/${value}?${rest}` : `${text}(?:${separator}${value}${rest})?`;
    }
    if (lenient && optional && index < MAX_GAPS) {
      const gap = separator === '/' ? '' : separator;
      return `${text}(?:${separator}${value}|${gap})${rest}`;
    }
    return text + separator + value + rest;
  }, escape(suffix));

  return RegExp(`^${source}$`, parameters[0]?.inHost ? 'siu' : 'su');
}
