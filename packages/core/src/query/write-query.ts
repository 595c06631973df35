import { isObject } from '../guards';
import { encode, QUERY_KEY, QUERY_VALUE } from '../url-text/encode';
import { holdsPairs, refuseValue, toText, toValue, type Pair } from '../url-text/to-data';
import { failQueryLimit, MAX_QUERY_DEPTH, MAX_QUERY_PAIRS } from './limits';

/** A query that is being written. */
export interface Output {
  text: string;
  pairCount: number;
}

/** Adds text that holds `pairCount` encoded pairs. */
export function append(output: Output, text: string, pairCount = 1): void {
  if ((output.pairCount += pairCount) > MAX_QUERY_PAIRS) failQueryLimit();
  output.text += output.text ? '&' + text : text;
}

const writeKey = (name: unknown, parent: string): string => encode(toText(name, parent), QUERY_KEY, parent);

const innerKey = (parent: string, name: unknown): string => parent + '[' + writeKey(name, parent) + ']';

/** Such an object has content, though it may have no keys. `Object.prototype`'s own getter does not count. */
function hasClassGetters(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  const isClass = prototype && Object.getPrototypeOf(prototype);
  return isClass && Object.values(Object.getOwnPropertyDescriptors(prototype)).some(({ get }) => get);
}

function writeValue(output: Output, key: string, given: unknown, depth: number): void {
  if (depth > MAX_QUERY_DEPTH) failQueryLimit();
  const value = toValue(given, key);

  if (holdsPairs(value)) {
    for (const [name, inner] of value) writeValue(output, innerKey(key, name), inner, depth + 1);
  } else if (isObject(value)) {
    const names = Object.keys(value);
    if (!names.length && hasClassGetters(value))
      refuseValue(key, 'a class instance with only getters', 'plain data');
    for (const name of names) writeValue(output, innerKey(key, name), value[name], depth + 1);
  } else if (value != null && typeof value !== 'function') {
    const text = toText(value, key);
    append(output, key + '=' + (Number.isSafeInteger(value) ? text : encode(text, QUERY_VALUE, key)));
  }
}

/** Adds each `key=value` that one value makes. */
export const writePair = (output: Output, name: unknown, value: unknown): void =>
  writeValue(output, writeKey(name, '_query'), value, 0);

/** PHP's `http_build_query`, with raw brackets. */
export function writeQuery(pairs: Iterable<Pair>): string {
  const output: Output = { text: '', pairCount: 0 };
  for (const [name, value] of pairs) writePair(output, name, value);
  return output.text;
}
