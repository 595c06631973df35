import { failQueryLimit, MAX_QUERY_PAIRS } from '../query/limits';
import { writeQuery } from '../query/write-query';
import type { Parameter } from '../template/template';
import { encode, WRITTEN_QUERY } from '../url-text/encode';
import { holdsPairs, pairsOf, refuseValue, toData, typeOf, type Pair } from '../url-text/value';
import { isObject, type Dictionary } from '../values';
import { isReserved } from './arranged';

/** What a link's params leave for its query. */
export interface LinkQuery {
  pairs: Pair[];
  /** A `_query` that came as text. It keeps its bytes, which a signed URL depends on. */
  written: string;
}

/** The values that no parameter takes, then those in `_query`. */
export function queryOf(params: Dictionary, parameters: Parameter[]): LinkQuery {
  let pairs: Pair[] = [];
  for (const key in params) {
    if (!isReserved(key, parameters) && Object.hasOwn(params, key)) pairs.push([key, params[key]]);
  }

  const query = params._query && toData(params._query, '_query');
  if (typeof query === 'string') return { pairs, written: query.replace(/^\?/, '') };

  if (holdsPairs(query)) pairs = [...pairs, ...query];
  else if (isObject(query)) pairs = pairsOf({ ...Object.fromEntries(pairs), ...query });
  else if (query) refuseValue('_query', `of type ${typeOf(query)}`);
  return { pairs, written: '' };
}

export function writeLinkQuery({ pairs, written }: LinkQuery): string {
  const start = pairs.length ? writeQuery(pairs) : '';
  if (!written) return start;

  const query = (start && start + '&') + encode(written, WRITTEN_QUERY, '_query');
  return query.split('&', MAX_QUERY_PAIRS + 1).length > MAX_QUERY_PAIRS ? failQueryLimit() : query;
}
