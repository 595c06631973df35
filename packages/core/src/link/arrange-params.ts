import { isObject, type Dictionary } from '../guards';
import type { Parameter, Template } from '../template/template';
import type { ConfigInput } from '../types';
import { isRecord, toValue } from '../url-text/to-data';
import { arrangeList } from './arrange-list';
import { interpret, type Arranged } from './arranged';
import { defaultOf } from './defaults';
import { hasAttribute, modelKey } from './models';

/** `route('posts.show', post)`: an object is a model if it names no open parameter, and one value is enough. */
function nameBareModel(params: Dictionary, parameters: Parameter[], config: ConfigInput): Dictionary {
  let first: Parameter | undefined;
  let second: Parameter | undefined;
  for (const parameter of parameters) {
    if (defaultOf(parameter, config) != null) continue;
    if (hasAttribute(params, parameter.name)) return params;
    if (first) second ??= parameter;
    first ??= parameter;
  }
  if (!first || second?.optional === false || !modelKey(params, first)) return params;
  return { [first.name]: params, _query: params._query, _fragment: params._fragment };
}

/** A value under another spelling of a parameter's name moves to that name, unless one is there. */
function withoutAliases(params: Dictionary, aliases: Template['aliases']): Dictionary {
  for (const alias in aliases) {
    const name = aliases[alias]!;
    if (!hasAttribute(params, alias) || params[name] != null) continue;
    const { [alias]: value, ...rest } = params;
    params = { ...rest, [name]: value };
  }
  return params;
}

/** The values of a list that has one scalar or model for each parameter. */
function readComplete(list: unknown[], parameters: Parameter[]): unknown[] | undefined {
  if (list.length !== parameters.length) return undefined;
  let values = list;
  for (const parameter of parameters) {
    const item = list[parameter.index];
    if (!isObject(item)) continue;
    const key = modelKey(item, parameter);
    if (!key) return undefined;
    if (values === list) values = [...list];
    values[parameter.index] = toValue(item[key], parameter.name);
  }
  return values;
}

function toList(params: unknown): unknown[] {
  if (params == null) return [];
  return Array.isArray(params) ? params : [params];
}

/** Decides which parameter each of the given values is for. */
export function arrangeParams(
  given: unknown,
  { parameters, aliases }: Template,
  config: ConfigInput,
  absolute: boolean,
): Arranged {
  const params = Array.isArray(given) ? given : interpret(given, parameters);
  if (isRecord(params)) return nameBareModel(withoutAliases(params, aliases), parameters, config);

  const list = toList(params);
  return readComplete(list, parameters) ?? arrangeList(list, parameters, config, absolute);
}
