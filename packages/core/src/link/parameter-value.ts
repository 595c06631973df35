import { fail } from '../error';
import type { Parameter } from '../template/template';
import type { ConfigInput } from '../types';
import { unbox } from '../url-text/unbox';
import { isRecord, toValue } from '../url-text/value';
import { isObject, read, type Dictionary } from '../values';

/** A method is no attribute: a date library's `year()` does not fill `{year}`. */
export const hasAttribute = (source: Dictionary, key: string): boolean =>
  key in source && typeof source[key] !== 'function';

/** The attribute that an object stands for as this parameter, if it is a model. */
export function modelKey(value: Dictionary, { binding }: Parameter): string | undefined {
  if (binding && hasAttribute(value, binding)) return binding;
  return hasAttribute(value, 'id') ? 'id' : undefined;
}

/** Of `URL::defaults`. Laravel passes over a key such as `team:slug` when it was given `null`. */
export function defaultOf(
  { name, defaultKey }: Parameter,
  { defaults }: ConfigInput,
  given?: unknown,
): unknown {
  const bound = defaultKey === name || given === null ? undefined : read(defaults, defaultKey);
  // The default is a model that lacks this field, and its other key would make a wrong link.
  if (bound === '') return undefined;
  return bound ?? read(defaults, name);
}

/** What a value means as a parameter: a model stands for its binding key. */
export function parameterValue(parameter: Parameter, given: unknown): unknown {
  if (!isObject(given)) return given;
  const { name, binding } = parameter;
  const unboxed = unbox(given);
  const value = isRecord(unboxed) && modelKey(unboxed, parameter) ? unboxed : toValue(unboxed, name);
  if (!isRecord(value)) return value;

  const key =
    modelKey(value, parameter) ??
    fail(
      'missing-binding-key',
      `object passed as '${name}' parameter is missing route model binding key '${binding ?? 'id'}'.`,
    );
  return toValue(value[key], name);
}
