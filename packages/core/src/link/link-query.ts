import { isObject, type Dictionary } from '../guards';
import { failQueryLimit, MAX_QUERY_PAIRS } from '../query/limits';
import { writePair } from '../query/write-query';
import type { Parameter } from '../template/template';
import { encode, WRITTEN_QUERY } from '../url-text/encode';
import { holdsPairs, pairsOf, refuseValue, toData, typeOf } from '../url-text/to-data';
import { isReserved } from './arranged';

type TakePair = (key: unknown, value: unknown) => void;

function takeSurplus(params: Dictionary, parameters: Parameter[], take: TakePair): void {
  for (const key in params) {
    // In a `for…in`, engines answer this form without a look-up, which `Object.hasOwn` would make.
    const isOwn = Object.prototype.hasOwnProperty.call(params, key);
    if (isOwn && !isReserved(key, parameters)) take(key, params[key]);
  }
}

/**
 * Hands over the values that no parameter takes, then those in `_query`. A `_query` that came as text is
 * returned instead: it keeps its bytes, which a signed URL depends on.
 */
export function takeQuery(params: Dictionary, parameters: Parameter[], take: TakePair): string {
  const query = params._query && toData(params._query, '_query');

  if (isObject(query) && !holdsPairs(query)) {
    // Its keys replace the same keys beside it.
    const surplus: Dictionary = Object.create(null);
    takeSurplus(params, parameters, (key, value) => (surplus[key as string] = value));
    for (const [key, value] of pairsOf({ ...surplus, ...query })) take(key, value);
    return '';
  }

  takeSurplus(params, parameters, take);
  if (typeof query === 'string') return query.replace(/^\?/, '');
  if (holdsPairs(query)) for (const [key, value] of query) take(key, value);
  else if (query) refuseValue('_query', `of type ${typeOf(query)}`, 'text or plain data');
  return '';
}

export function writeLinkQuery(params: Dictionary, parameters: Parameter[]): string {
  const output: string[] = [];
  const written = takeQuery(params, parameters, (key, value) => writePair(output, key, value));
  if (written) {
    if (output.length + written.split('&', MAX_QUERY_PAIRS + 1).length > MAX_QUERY_PAIRS) failQueryLimit();
    output.push(encode(written, WRITTEN_QUERY, '_query'));
  }
  return output.length ? output.join('&') : '';
}
