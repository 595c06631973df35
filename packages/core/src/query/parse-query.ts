import { parse } from 'qs';
import { isObject } from '../guards';
import type { ParsedQs } from '../types';
import { decode } from '../url-text/decode';
import { failQueryLimit, MAX_QUERY_DEPTH, MAX_QUERY_PAIRS } from './limits';
import { QUERY_OPTIONS } from './query-options';

export const decodeQueryText = (text: string): string => decode(text.replaceAll('+', ' '));

/** The `key=value` pairs of a search string, still encoded. */
export function splitPairs(search: string): string[] {
  const pairs: string[] = [];
  for (const [pair] of search.replace(/^\?/, '').matchAll(/[^&]+/g)) {
    if (pairs.push(pair) > MAX_QUERY_PAIRS) failQueryLimit();
  }
  return pairs;
}

/** Gives each `[]` the index that PHP would. qs would merge `a[][x]=1&a[][x]=2` into one item. */
function numberBrackets(key: string, nextIndexes: Map<string, number>): string {
  const [root, ...levels] = key.split('[', MAX_QUERY_DEPTH + 2);
  if (levels.length > MAX_QUERY_DEPTH) failQueryLimit();

  return levels.reduce((path, level) => {
    const next = nextIndexes.get(path) ?? 0;
    if (level === ']') level = next + level;
    if (/^(0|[1-9]\d{0,14})\]$/.test(level)) nextIndexes.set(path, Math.max(next, parseInt(level) + 1));
    return `${path}[${level}`;
  }, root!);
}

// qs drops a key named `__proto__`. It passes under another name, and comes out as plain data.
const disguise = (key: string): string => key.replaceAll('__proto__', '$&!');
const reveal = (key: string): string => key.replaceAll('__proto__!', '__proto__');

const toPlainObject = (source: object): ParsedQs =>
  Object.fromEntries(Object.entries(source).map(([key, value]) => [reveal(key), toPlainValue(value)]));

/** Keys that run from 0 without a gap make a list, as in PHP's `array_is_list`. */
function toPlainValue(value: unknown): ParsedQs[string] {
  if (!isObject(value)) return value as string;
  const isList = Object.keys(value).every((key, index) => key === String(index));
  return isList ? (Object.values(value).map(toPlainValue) as string[]) : toPlainObject(value);
}

/** qs nests the keys. It does not split the pairs, where it would prefer a later `]=` to PHP's first `=`. */
export function parseQuery(search: string): ParsedQs {
  if (!search) return {};
  const nextIndexes = new Map<string, number>();
  const flat: Record<string, string | string[]> = Object.create(null);

  for (const pair of splitPairs(search)) {
    // Brackets count beside bytes that are not UTF-8 too.
    const [name, value = ''] = pair
      .replace(/%5[BD]/gi, decode)
      .split(/=(.*)/s, 2)
      .map(decodeQueryText);
    const key = numberBrackets(disguise(name!), nextIndexes);
    const earlier = flat[key];
    if (Array.isArray(earlier)) earlier.push(value);
    else flat[key] = earlier === undefined ? value : [earlier, value];
  }
  return toPlainObject(parse(flat as Record<string, string>, QUERY_OPTIONS));
}
