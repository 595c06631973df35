import { failQueryLimit, MAX_QUERY_DEPTH, MAX_QUERY_PAIRS } from '../limits';
import { isObject } from '../values';
import { encode, encodeAll, QUERY_KEY, toText } from './encode';
import { pairsOf, unwrap, type Pair } from './query-values';

/** PHP's `http_build_query`, with raw brackets and a leading `?`. Empty if there is nothing to write. */
export function stringifyQuery(pairs: Iterable<Pair>): string {
  let query = '';
  let count = 0;

  const write = (level: Iterable<Pair>, depth: number, parent?: string): void => {
    for (const [name, given] of level) {
      const value = unwrap(given);
      let key = encode(toText(name), QUERY_KEY);
      if (depth) key = `${parent}[${key}]`;

      if (depth > MAX_QUERY_DEPTH) failQueryLimit();
      if (isObject(value) && !(value instanceof Date)) write(pairsOf(value), depth + 1, key);
      else if (value != null && typeof value !== 'function') {
        if (++count > MAX_QUERY_PAIRS) failQueryLimit();
        query += `${query ? '&' : '?'}${key}=${encodeAll(toText(value))}`;
      }
    }
  };

  write(pairs, 0);
  return query;
}
