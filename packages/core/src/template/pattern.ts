// The regular expression that Symfony's `RouteCompiler` makes of a host or a path.
import type { Part } from './template';
import { translateWhere } from './where';

/** One of Symfony's separators, at the end of a text. */
export const LAST_SEPARATOR: RegExp = /[/,;.:_~+*=@|-]$/;

/** Each optional parameter in the middle doubles the ways to match, so only this many get the chance. */
const MAX_GAPS = 9;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** With no `where`, a value runs up to the next delimiter, or to the separator that follows it. */
function valuePattern({ parameters, suffix, delimiter }: Part, index: number): string {
  const { where } = parameters[index]!;
  if (where) return translateWhere(where.pattern, `w${index}_`);

  const nextText = parameters.slice(index + 1).find(({ prefix }) => prefix)?.prefix ?? suffix;
  const separator = LAST_SEPARATOR.exec(nextText.charAt(0))?.[0] ?? '';
  return `[^${separator}${delimiter}]+`;
}

/** The index from which Laravel lets parameters be omitted: optional ones with only separators behind them. */
function firstOmissible({ parameters, suffix }: Part): number {
  let first = parameters.length;
  for (let textBehind = suffix; !textBehind; first--) {
    const previous = parameters[first - 1];
    if (!previous?.optional || previous.inHost) break;
    textBehind = previous.prefix.replace(LAST_SEPARATOR, '');
  }
  return first;
}

/** Each value is a group, followed by those of its `where`. With `lenient`, any optional one may be missing. */
export function compilePattern(part: Part, lenient: boolean): RegExp {
  const omissible = firstOmissible(part);

  // From the end, because an omitted parameter takes all that follows it along.
  const source = part.parameters.reduceRight((rest, { prefix, optional }, index) => {
    const text = escape(prefix.replace(LAST_SEPARATOR, ''));
    const separator = escape(LAST_SEPARATOR.exec(prefix)?.[0] ?? '');
    const value = `(${valuePattern(part, index)})`;

    if (index >= omissible) {
      const startsPath = index === 0 && !text;
      return startsPath ? `/${value}?${rest}` : `${text}(?:${separator}${value}${rest})?`;
    }
    if (lenient && optional && index < MAX_GAPS) {
      const gap = separator === '/' ? '' : separator;
      return `${text}(?:${separator}${value}|${gap})${rest}`;
    }
    return text + separator + value + rest;
  }, escape(part.suffix));

  return RegExp(`^${source}$`, part.parameters[0]?.inHost ? 'siu' : 'su');
}
