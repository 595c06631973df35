import { attempt } from '../guards';
import { compilePattern } from './pattern';
import type { Part } from './template';

/** `false` for a part with a `where` that has no translation. It matches nothing. */
export const patternOf = (part: Part, lenient: boolean): RegExp | false =>
  (part.patterns[lenient ? 1 : 0] ??= attempt(() => compilePattern(part, lenient)) ?? false);

/**
 * The values that Laravel reads from a decoded host or path, with `''` for an omitted one.
 * With `lenient`, an optional parameter may also be missing from the middle.
 */
export function capture(part: Part, text: string, lenient: boolean): string[] | undefined {
  const pattern = patternOf(part, lenient);
  const match = pattern && pattern.exec(text);
  if (!match) return undefined;

  let group = 1;
  return part.parameters.map(({ where }) => {
    const value = match[group] ?? '';
    group += 1 + (where?.groupCount ?? 0);
    return value;
  });
}
