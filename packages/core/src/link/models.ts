import { fail } from '../error';
import { isObject, read, type Dictionary } from '../guards';
import type { Parameter } from '../template/template';
import type { ConfigInput } from '../types';
import { isRecord, toValue } from '../url-text/to-data';
import { unbox } from '../url-text/unbox';

/** A method is no attribute: a date library's `year()` does not fill `{year}`. */
export function hasAttribute(source: Dictionary, key: string): boolean {
  const value = source[key];
  return value === undefined ? key in source : typeof value !== 'function';
}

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
  const bound = defaultKey === name ? undefined : read(defaults, defaultKey);
  // The default is a model that lacks this field, and its other key would make a wrong link.
  if (bound === '') return undefined;
  const plain = read(defaults, name);
  // Laravel takes the plain one then, but that may be a model's id where the route binds its slug.
  return given === null && plain == null ? undefined : (bound ?? plain);
}

/** What a value means as a parameter: a model stands for its binding key. */
export function parameterValue(parameter: Parameter, given: unknown): unknown {
  if (!isObject(given)) return given;
  const { name, binding } = parameter;
  const unboxed = unbox(given);
  const ownKey = isRecord(unboxed) && modelKey(unboxed, parameter);
  if (ownKey) return toValue(unboxed[ownKey], name);

  const value = toValue(unboxed, name);
  if (!isRecord(value)) return value;

  const key =
    modelKey(value, parameter) ??
    fail(
      'missing-binding-key',
      `object passed as '${name}' parameter is missing route model binding key '${binding ?? 'id'}'.`,
    );
  return toValue(value[key], name);
}
