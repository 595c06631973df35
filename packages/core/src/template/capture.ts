import { attempt } from '../guards';
import { compilePattern } from './pattern';
import type { Part } from './template';

/** `null` for a part with a `where` that has no translation. It matches nothing. */
export function patternOf(part: Part, lenient: boolean): RegExp | null {
  const key = lenient ? 'lenientPattern' : 'exactPattern';
  if (part[key] === undefined) part[key] = attempt(() => compilePattern(part, lenient)) ?? null;
  return part[key];
}

/**
 * The values that Laravel reads from a decoded host or path, with `''` for an omitted one.
 * With `lenient`, an optional parameter may also be missing from the middle.
 */
export function capture(part: Part, text: string, lenient: boolean): string[] | undefined {
  if (!part.parameters.length) return text === part.suffix ? [] : undefined;
  const match = patternOf(part, lenient)?.exec(text);
  if (!match) return undefined;

  let group = 1;
  return part.parameters.map(({ where }) => {
    const value = match[group] ?? '';
    group += 1 + (where?.groupCount ?? 0);
    return value;
  });
}
