import type { Parameter, Template } from '../template/template';
import type { ConfigInput } from '../types';
import { isRecord } from '../url-text/value';
import { isObject, type Dictionary } from '../values';
import { arrangeList } from './arrange-list';
import { interpret, type Arranged } from './arranged';
import { defaultOf, hasAttribute, modelKey } from './parameter-value';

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
  if (!first || (second && !second.optional) || !modelKey(params, first)) return params;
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

const isValueFor = (item: unknown, parameter: Parameter): boolean =>
  !isObject(item) || (isRecord(item) && !!modelKey(item, parameter));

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
  const params = interpret(given, parameters);
  if (isRecord(params)) return nameBareModel(withoutAliases(params, aliases), parameters, config);

  const list = toList(params);
  const isComplete =
    list.length === parameters.length &&
    parameters.every((parameter) => isValueFor(list[parameter.index], parameter));
  return isComplete ? list : arrangeList(list, parameters, config, absolute);
}
