import { fail } from '../error';
import type { Parameter } from '../template/get-template';
import type { ConfigInput } from '../types';
import { isDictionary, read, type Dictionary } from '../values';

/** A call's params, sorted by where they go in the URL. */
export interface Assignment {
  /** One for each of the route's parameters: `undefined` if the call did not mention it. */
  values: unknown[];
  query: Map<string, unknown> | undefined;
  fragment: unknown;
}

/** `URL::defaults` keys a value by `team:slug` when the route binds that field. */
export const defaultOf = ({ name, binding }: Parameter, { defaults }: ConfigInput): unknown =>
  (binding && read(defaults, `${name}:${binding}`)) ?? read(defaults, name);

const keyOf = (model: Dictionary, { binding }: Parameter): string | false =>
  binding && binding in model ? binding : 'id' in model && 'id';

const isReserved = (key: string, parameters: Parameter[]): boolean =>
  key === '_query' || key === '_fragment' || parameters.some(({ name }) => name === key);

/** Which parameters `count` positional values fill, by the rules of Laravel's `RouteUrlGenerator`. */
function slotsFor(
  count: number,
  parameters: Parameter[],
  empty: Parameter[],
  open: Parameter[],
): Parameter[] {
  if (count === open.length) return open;
  if (!open[0]) return empty.slice(-count);
  const start = Math.min(parameters.indexOf(open[0]), empty.length - count);
  return empty.filter((parameter) => parameters.indexOf(parameter) >= start);
}

export function assignParams(
  parameters: Parameter[],
  params: unknown,
  config: ConfigInput,
  absolute: boolean,
): Assignment {
  const open = parameters.filter((parameter) => defaultOf(parameter, config) == null);
  const positional: unknown[] = [];
  let named: Dictionary = {};

  if (isDictionary(params)) {
    const [first, second] = open;
    const isBareModel =
      first &&
      (!second || second.optional) &&
      keyOf(params, first) &&
      open.every(({ name }) => !(name in params) || name in Object.prototype);
    named = isBareModel
      ? { [first.name]: params, _query: params._query, _fragment: params._fragment }
      : params;
  } else {
    for (const item of Array.isArray(params) ? (params as unknown[]) : params == null ? [] : [params]) {
      const next = open[positional.length];
      // An object in a list is a model, or else the named part of one of PHP's mixed arrays.
      const isPositional =
        !isDictionary(item) ||
        parameters.slice(positional.length).some((parameter) => keyOf(item, parameter)) ||
        (next &&
          (next.binding || !next.optional) &&
          !Object.keys(item).some((key) => isReserved(key, parameters)));
      if (isPositional) positional.push(item);
      else named = { ...named, ...item };
    }
  }

  const values = parameters.map(({ name }) => read(named, name));
  let query: Assignment['query'];
  let fragment = named._fragment;

  const addToQuery = (source: Dictionary, skipReserved?: boolean): void => {
    for (const key of Object.keys(source)) {
      if (!skipReserved || !isReserved(key, parameters)) (query ??= new Map()).set(key, source[key]);
    }
  };

  if (positional.length) {
    let empty = parameters.filter((_, index) => values[index] == null);
    // A relative URL has no host, so a list that is too short is taken to leave the host's values out.
    if (!absolute && positional.length < open.filter((it) => !it.optional && empty.includes(it)).length) {
      empty = empty.filter(({ inHost }) => !inHost);
    }
    const slots = slotsFor(
      positional.length,
      parameters,
      empty,
      empty.filter((parameter) => open.includes(parameter)),
    );

    positional.forEach((item, index) => {
      if (slots[index]) values[parameters.indexOf(slots[index])] = item ?? null;
      else if (typeof item === 'object') addToQuery({ ...item });
      else if (String(item)[0] === '#') fragment = item;
      else if (item !== undefined && item !== '') addToQuery({ [String(item)]: '' });
    });
  }

  addToQuery(named, true);
  if (named._query) addToQuery(named._query as Dictionary);

  parameters.forEach((parameter, index) => {
    const model = values[index];
    if (!isDictionary(model)) return;
    const key =
      keyOf(model, parameter) ||
      fail(
        'missing-binding-key',
        `object passed as '${parameter.name}' parameter is missing route model binding key '${parameter.binding ?? 'id'}'.`,
      );
    values[index] = model[key];
  });

  return { values, query, fragment };
}
