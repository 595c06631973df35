import type { Dictionary } from '../values';
import { encodeAll } from './encode';
import type { Pair } from './query-values';

/** Text that needs no escaping in any part of a URL. */
export const PLAIN_TEXT: RegExp = /^[\w-]+$/;

// A query within these two is far below the limits, so nothing has to be counted.
const MAX_DEPTH = 3;
const MAX_LENGTH = 2000;

function append(query: string, key: string, value: unknown, depth: number): string | undefined {
  if (value == null) return query;
  if (query.length > MAX_LENGTH) return undefined;
  const start = query ? '&' : '?';
  if (typeof value === 'string')
    return query + start + key + '=' + (PLAIN_TEXT.test(value) ? value : encodeAll(value));
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return query + start + key + '=' + +value;

  const isPlainData = (value.constructor === Object || Array.isArray(value)) && !(value as Dictionary).toJSON;
  if (!isPlainData || depth === MAX_DEPTH) return undefined;

  let longer: string | undefined = query;
  for (const inner of Object.keys(value)) {
    if (!PLAIN_TEXT.test(inner)) return undefined;
    longer = append(longer, `${key}[${inner}]`, (value as Dictionary)[inner], depth + 1);
    if (longer === undefined) break;
  }
  return longer;
}

/** A fast path for `stringifyQuery`: a short query of plain keys and data. `undefined` for any other. */
export function writePlainQuery(pairs: Pair[]): string | undefined {
  let query: string | undefined = '';
  for (const [key, value] of pairs) {
    if (typeof key !== 'string' || !PLAIN_TEXT.test(key)) return undefined;
    query = append(query, key, value, 0);
    if (query === undefined) break;
  }
  return query;
}
