import { isObject, type Dictionary } from '../guards';
import type { Parameter } from '../template/template';
import { toData } from '../url-text/to-data';
import { unbox } from '../url-text/unbox';
import { hasAttribute, modelKey, parameterValue } from './models';

/**
 * Params in one of two shapes: a list with the finished value of each parameter, or values by name, where the
 * other keys make the query. Either may be the caller's own: only read it.
 */
export type Arranged = unknown[] | Dictionary;

/** Whether a key of the params is kept out of the query. */
export function isReserved(key: string, parameters: Parameter[]): boolean {
  for (const { name } of parameters) if (name === key) return true;
  return key === '_query' || key === '_fragment';
}

/** What the call gives for a parameter. Later steps work on this, and never on the params. */
export function valueFor(params: Arranged, parameter: Parameter): unknown {
  const { name, index } = parameter;
  if (Array.isArray(params)) return params[index];
  const given = params[name];
  // Every object inherits `__proto__`, and methods such as `toString`.
  const mayBeInherited = typeof given === 'function' || name === '__proto__';
  return mayBeInherited && !Object.hasOwn(params, name) ? undefined : parameterValue(parameter, given);
}

/** The params, or an item of their list, as data. A model, or an object that names a parameter, stays itself. */
export function interpret(given: unknown, parameters: Parameter[]): unknown {
  const value = unbox(given);
  if (!isObject(value)) return value;
  for (const parameter of parameters) {
    if (hasAttribute(value, parameter.name) || modelKey(value, parameter)) return value;
  }
  return toData(value, 'params');
}
