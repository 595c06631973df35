import { encode, QUERY_KEY, QUERY_VALUE } from '../url-text/encode';
import { holdsPairs, refuseValue, toText, toValue, type Pair } from '../url-text/value';
import { isObject } from '../values';
import { failQueryLimit, MAX_QUERY_DEPTH, MAX_QUERY_PAIRS } from './limits';

interface Output {
  query: string;
  pairCount: number;
}

const writeKey = (name: unknown, parent: string): string => encode(toText(name, parent), QUERY_KEY, parent);

/** Such an object has content, though it may have no keys. `Object.prototype`'s own getter does not count. */
function hasClassGetters(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  const isClass = !!prototype && !!Object.getPrototypeOf(prototype);
  return isClass && Object.values(Object.getOwnPropertyDescriptors(prototype)).some(({ get }) => get);
}

function writeValue(output: Output, key: string, given: unknown, depth: number): void {
  if (depth > MAX_QUERY_DEPTH) failQueryLimit();
  const value = toValue(given, key);

  if (holdsPairs(value)) {
    for (const [name, inner] of value) writeValue(output, `${key}[${writeKey(name, key)}]`, inner, depth + 1);
  } else if (isObject(value)) {
    const names = Object.keys(value);
    if (!names.length && hasClassGetters(value)) refuseValue(key, 'a class instance with only getters');
    for (const name of names) writeValue(output, `${key}[${writeKey(name, key)}]`, value[name], depth + 1);
  } else if (value != null && typeof value !== 'function') {
    if (++output.pairCount > MAX_QUERY_PAIRS) failQueryLimit();
    output.query += (output.query ? '&' + key : key) + '=' + encode(toText(value, key), QUERY_VALUE, key);
  }
}

/** PHP's `http_build_query`, with raw brackets. */
export function writeQuery(pairs: Iterable<Pair>): string {
  const output: Output = { query: '', pairCount: 0 };
  for (const pair of pairs) writeValue(output, writeKey(pair[0], '_query'), pair[1], 0);
  return output.query;
}
