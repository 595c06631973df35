import { fail } from '../error';
import type { Parameter } from '../template/template';
import type { ConfigInput } from '../types';
import { isDictionary, read, type Dictionary } from '../values';
import { holdsPairs, pairsOf, type Pair } from './query-values';

/** `URL::defaults` keys a value by `team:slug` when the route binds that field. Laravel skips that key for `null`. */
export const defaultOf = (parameter: Parameter, config: ConfigInput, given?: unknown): unknown =>
  read(config.defaults, given === null ? parameter.name : parameter.boundName) ??
  read(config.defaults, parameter.name);

/** The attribute that a model stands for, if it has one. */
export const keyOf = (model: Dictionary, { binding = 'id' }: Pick<Parameter, 'binding'>): string | false =>
  binding in model ? binding : 'id' in model && 'id';

const isReserved = (key: string, parameters: Pick<Parameter, 'name'>[]): boolean =>
  key === '_query' || key === '_fragment' || parameters.some((parameter) => parameter.name === key);

/** Turns params of any shape into values by name. The result may be the caller's object: only read it. */
export function nameParams(
  parameters: Parameter[],
  params: unknown,
  config: ConfigInput,
  absolute: boolean,
): Dictionary {
  let open = parameters.filter((parameter) => defaultOf(parameter, config) == null);
  const isEmpty = (parameter: Parameter): boolean => read(named, parameter.name) == null;
  const positional: unknown[] = [];
  let named: Dictionary = {};

  if (isDictionary(params) && !holdsPairs(params)) {
    const isBareModel =
      open[0] &&
      (!open[1] || open[1].optional) &&
      keyOf(params, open[0]) &&
      !open.some((parameter) => parameter.name in params);
    return isBareModel
      ? { [open[0]!.name]: params, _query: params._query, _fragment: params._fragment }
      : params;
  }

  for (const item of ([] as unknown[]).concat(params ?? [])) {
    const next = open[positional.length];
    if (holdsPairs(item)) named._query = item;
    // An object in a list is a model, or else the named part of one of PHP's mixed arrays.
    else if (
      !isDictionary(item) ||
      parameters.some((parameter, index) => index >= positional.length && keyOf(item, parameter)) ||
      (next &&
        (next.binding || !next.optional) &&
        !Object.keys(item).some((key) => isReserved(key, parameters)))
    ) {
      positional.push(item);
    } else named = { ...named, ...item };
  }

  const count = positional.length;
  let slots = parameters.filter(isEmpty);
  open = open.filter(isEmpty);

  if (!absolute && open[count]?.optional === false) {
    // A relative URL has no host, so a list that is too short is taken to leave the host's values out.
    slots = slots.filter((parameter) => !parameter.inHost);
    open = open.filter((parameter) => !parameter.inHost);
  }

  // Laravel's `RouteUrlGenerator` skips the defaults if that fits, and else as many leading ones as it can.
  const start = Math.min(parameters.indexOf(open[0]!), slots.length - count);
  slots =
    count === open.length
      ? open
      : open[0]
        ? slots.filter((parameter) => parameters.indexOf(parameter) >= start)
        : slots.slice(-count);

  positional.forEach((item, index) => {
    // As in Laravel, a parameter that is named as `null` uses up a value and stays empty.
    if (slots[index]) {
      if (named[slots[index].name] !== null) named[slots[index].name] = item;
    } else if (typeof item === 'object') named = { ...named, ...item };
    else if (String(item)[0] === '#') named._fragment = item;
    else if (item || item === 0) named[item as string] = read(named, item as string) ?? '';
  });
  return named;
}

/** A parameter's value: a model stands for its binding key. */
export function valueOf(parameter: Parameter, named: Dictionary): unknown {
  const value = read(named, parameter.name);
  return isDictionary(value)
    ? value[
        keyOf(value, parameter) ||
          fail(
            'missing-binding-key',
            `object passed as '${parameter.name}' parameter is missing route model binding key '${parameter.binding ?? 'id'}'.`,
          )
      ]
    : value;
}

/** The values that no parameter takes, then those in `_query`. */
export function queryOf(parameters: Pick<Parameter, 'name'>[], named: Dictionary): Pair[] {
  const pairs: Pair[] = [];
  const query = named._query;
  for (const key of Object.keys(named)) if (!isReserved(key, parameters)) pairs.push([key, named[key]]);
  if (!query) return pairs;
  return holdsPairs(query) ? [...pairs, ...query] : pairsOf({ ...Object.fromEntries(pairs), ...query });
}
