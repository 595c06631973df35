import { encode, QUERY_KEY, QUERY_VALUE } from '../url-text/encode';
import { pairsOf, toText, toValue, type Pair } from '../url-text/value';
import { isObject } from '../values';
import { failQueryLimit, MAX_QUERY_DEPTH, MAX_QUERY_PAIRS } from './limits';

/** PHP's `http_build_query`, with raw brackets. */
export function writeQuery(pairs: Iterable<Pair>): string {
  let query = '';
  let count = 0;

  const write = (level: Iterable<Pair>, depth: number, parent: string): void => {
    for (const [name, given] of level) {
      if (depth > MAX_QUERY_DEPTH) failQueryLimit();
      const ownKey = encode(toText(name, parent), QUERY_KEY, parent);
      const key = depth ? `${parent}[${ownKey}]` : ownKey;
      const value = toValue(given, key);

      if (isObject(value)) write(pairsOf(value), depth + 1, key);
      else if (value != null && typeof value !== 'function') {
        if (++count > MAX_QUERY_PAIRS) failQueryLimit();
        query += (query && '&') + key + '=' + encode(toText(value, key), QUERY_VALUE, key);
      }
    }
  };

  write(pairs, 0, '_query');
  return query;
}
