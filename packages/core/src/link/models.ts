import { fail } from '../error';
import { isObject, type Dictionary } from '../guards';
import type { Parameter } from '../template/template';
import { isRecord, toValue } from '../url-text/to-data';
import { unbox } from '../url-text/unbox';

/** A method is no attribute: a date library's `year()` does not fill `{year}`. */
export function hasAttribute(source: Dictionary, key: string): boolean {
  const value = source[key];
  return value === undefined ? key in source : typeof value !== 'function';
}

/** The attribute that a value stands for as this parameter, if it is a model. */
export function modelKey(value: unknown, { binding }: Parameter): string | undefined {
  if (!isObject(value)) return undefined;
  if (binding && hasAttribute(value, binding)) return binding;
  return hasAttribute(value, 'id') ? 'id' : undefined;
}

/** What a value means as a parameter: a model stands for its binding key. */
export function parameterValue(parameter: Parameter, given: unknown): unknown {
  if (!isObject(given)) return given;
  const { name, binding } = parameter;
  let value = unbox(given);
  let key = modelKey(value, parameter);

  if (!key) {
    value = toValue(value, name);
    if (!isRecord(value)) return value;
    key =
      modelKey(value, parameter) ??
      fail(
        'missing-binding-key',
        `object passed as '${name}' parameter is missing route model binding key '${binding ?? 'id'}'.`,
      );
  }
  return toValue((value as Dictionary)[key], name);
}
