import { isObject, type Dictionary } from '../guards';
import { MAX_QUERY_PAIRS } from '../query/limits';
import { append, writePair, type Output } from '../query/write-query';
import type { Parameter } from '../template/template';
import { encode, WRITTEN_QUERY } from '../url-text/encode';
import { holdsPairs, refuseValue, toData, typeOf } from '../url-text/to-data';
import { isReserved } from './arranged';

/** It is handed its target, because a closure would be made anew for every link. */
type TakePair<Target> = (target: Target, key: unknown, value: unknown) => void;

/**
 * Hands over the values that no parameter takes, then those in `_query`. A `_query` that came as text is
 * returned instead: it keeps its bytes, which a signed URL depends on.
 */
export function takeQuery<Target>(
  params: Dictionary,
  parameters: Parameter[],
  target: Target,
  take: TakePair<Target>,
): string {
  const query = params._query && toData(params._query, '_query');
  // The keys of an object replace the same keys beside it.
  const merged: Dictionary | false = isObject(query) && !holdsPairs(query) && Object.create(null);

  for (const key in params) {
    // In a `for…in`, engines answer this form without a look-up, which `Object.hasOwn` would make.
    if (!Object.prototype.hasOwnProperty.call(params, key) || isReserved(key, parameters)) continue;
    if (merged) merged[key] = params[key];
    else take(target, key, params[key]);
  }

  if (typeof query === 'string') return query.replace(/^\?/, '');
  if (merged) for (const key in Object.assign(merged, query)) take(target, key, merged[key]);
  else if (holdsPairs(query)) for (const [key, value] of query) take(target, key, value);
  else if (query) refuseValue('_query', `of type ${typeOf(query)}`, 'text or plain data');
  return '';
}

export function writeLinkQuery(params: Dictionary, parameters: Parameter[]): string {
  const output: Output = { text: '', pairCount: 0 };
  const written = takeQuery(params, parameters, output, writePair);
  if (written)
    append(output, encode(written, WRITTEN_QUERY, '_query'), written.split('&', MAX_QUERY_PAIRS + 1).length);
  return output.text;
}
