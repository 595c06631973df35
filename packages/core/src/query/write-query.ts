import { encode, QUERY_KEY, QUERY_VALUE } from '../url-text/encode';
import { holdsPairs, toText, toValue, type Pair } from '../url-text/value';
import { isObject } from '../values';
import { failQueryLimit, MAX_QUERY_DEPTH, MAX_QUERY_PAIRS } from './limits';

interface Output {
  query: string;
  pairCount: number;
}

const writeKey = (name: unknown, parent: string): string => encode(toText(name, parent), QUERY_KEY, parent);

function writeValue(output: Output, key: string, given: unknown, depth: number): void {
  if (depth > MAX_QUERY_DEPTH) failQueryLimit();
  const value = toValue(given, key);

  if (holdsPairs(value)) {
    for (const [name, inner] of value) writeValue(output, `${key}[${writeKey(name, key)}]`, inner, depth + 1);
  } else if (isObject(value)) {
    for (const name of Object.keys(value))
      writeValue(output, `${key}[${writeKey(name, key)}]`, value[name], depth + 1);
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
