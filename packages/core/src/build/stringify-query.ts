import { failQueryLimit, MAX_QUERY_DEPTH, MAX_QUERY_PAIRS } from '../limits';
import { isObject, type Dictionary } from '../values';
import { encode, encodeAll, QUERY_KEY, toText } from './encode';

/** PHP's `http_build_query`, with raw brackets and a leading `?`. Empty if there is nothing to write. */
export function stringifyQuery(entries: Iterable<[string, unknown]>): string {
  let query = '';
  let pairs = 0;

  const write = (key: string, value: unknown, depth: number): void => {
    if (depth > MAX_QUERY_DEPTH) failQueryLimit();
    // A URL, or a date library's date, has no keys worth writing.
    if (isObject(value) && typeof value.toJSON === 'function') value = value.toJSON() ?? value;
    if (isObject(value) && !(value instanceof Date)) {
      for (const inner of Object.keys(value)) {
        write(`${key}[${encode(inner, QUERY_KEY)}]`, (value as Dictionary)[inner], depth + 1);
      }
    } else if (value != null && typeof value !== 'function') {
      if (++pairs > MAX_QUERY_PAIRS) failQueryLimit();
      query += `${query ? '&' : '?'}${key}=${encodeAll(toText(value))}`;
    }
  };

  for (const [key, value] of entries) write(encode(key, QUERY_KEY), value, 0);
  return query;
}
