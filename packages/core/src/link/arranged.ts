import type { Dictionary } from '../guards';
import type { Parameter } from '../template/template';
import { isRecord, toData } from '../url-text/to-data';
import { unbox } from '../url-text/unbox';
import { hasAttribute, modelKey } from './models';

/**
 * Params in one of two shapes: a list with exactly one value for each parameter, or values by name, where the
 * other keys make the query. Either may be the caller's own: only read it.
 */
export type Arranged = unknown[] | Dictionary;

/** Whether a key of the params is kept out of the query. */
export function isReserved(key: string, parameters: Parameter[]): boolean {
  for (const { name } of parameters) if (name === key) return true;
  return key === '_query' || key === '_fragment';
}

export function givenFor(params: Arranged, { name, index }: Parameter): unknown {
  if (Array.isArray(params)) return params[index];
  const value = params[name];
  // Every object inherits `__proto__`, and methods such as `toString`.
  const mayBeInherited = typeof value === 'function' || name === '__proto__';
  return mayBeInherited && !Object.hasOwn(params, name) ? undefined : value;
}

/** The params, or an item of their list, as data. A model, or an object that names a parameter, stays itself. */
export function interpret(given: unknown, parameters: Parameter[]): unknown {
  const value = unbox(given);
  if (!isRecord(value)) return value;
  for (const parameter of parameters) {
    if (hasAttribute(value, parameter.name) || modelKey(value, parameter)) return value;
  }
  return toData(value, 'params');
}
