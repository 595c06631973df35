import { attempt, isObject, type RouteFunction, type ZiggyError } from '@ziggy/core';

type Values = Record<string, unknown>;
type Build = (name: string, params?: unknown, ...rest: unknown[]) => unknown;

/** A param of the last URL that had it. */
interface Param {
  key: string;
  value: unknown;
  /** The links that were built from it, and each `slot name` at which it was passed. */
  uses: Set<string>;
  isLost?: boolean;
  /** Whether a link has needed it at this URL. */
  isNeeded?: boolean;
}

/** `aria-current` is no part of which link it is. */
const identify = (link: unknown): string => JSON.stringify(link, ['href', 'url', 'action']);

/**
 * The `route` of one component. Apps that use the root entry were written for a `route` that caused no render, so
 * a link that the component built from its params outlasts them. It is kept only if the same arguments, with the
 * lost value put back, give a link that was built before.
 */
export function keepLinks(route: RouteFunction): RouteFunction {
  let params: Param[] = [];
  let seen: string | undefined;

  function noteParams(now: Values = {}): void {
    if (seen === (seen = JSON.stringify(now))) return;
    params = [
      ...Object.entries(now).map(([key, value]) => ({ key, value, uses: new Set<string>() })),
      ...params
        .filter((old) => old.isNeeded && !now[old.key])
        .map((old) => ({ ...old, isLost: true, isNeeded: false })),
    ].filter(({ value }) => value);
  }

  /** Fills the gaps in `values`, and returns the params that did. */
  function putBack(name: string, values: Values): Param[] {
    const passed = { ...values };
    return params.filter(({ key, value, uses, isLost }) => {
      const slots = [key, ...Object.keys(passed)].filter(
        (slot) =>
          isLost &&
          passed[slot] === undefined &&
          uses.has(`${slot} ${name}`) &&
          // A model whose `id` happened to equal a param was not built from it.
          (slot === key || Array.isArray(values) || route.config.routes[name]?.uri.includes(`{${slot}`)),
      );
      for (const slot of slots) values[slot] = value;
      return slots.length;
    });
  }

  function keep(build: Build, name: string, given?: unknown, ...rest: unknown[]): unknown {
    let values = (isObject(given) ? given : [given]) as Values;
    let link: unknown;
    try {
      link = build(name, given, ...rest);
    } catch (error) {
      if ((error as ZiggyError).code !== 'missing-parameter') throw error;
      const lost = putBack(name, (values = Object.assign(Array.isArray(values) ? [] : {}, values)));
      link = attempt(() => build(name, values, ...rest));
      for (const param of lost) param.isNeeded = true;
      if (!lost.length || !lost.every(({ uses }) => uses.has(identify(link)))) throw error;
    }
    for (const param of params) {
      for (const slot of Object.keys(values)) {
        if (param.isLost || values[slot] !== param.value) continue;
        param.uses.add(`${slot} ${name}`).add(identify(link));
        param.isNeeded = true;
      }
    }
    return link;
  }

  const handler: ProxyHandler<Values & Build> = {
    apply: (target, _this, args: Parameters<Build>) =>
      args[0] ? keep(target, ...args) : new Proxy(target(...args) as never, handler),
    get(target, key: string) {
      const member = target[key];
      if (key === 'params') noteParams(member as Values);
      if (['routeParams', 'queryParams'].includes(key)) noteParams(attempt(() => route.params));
      return ['link', 'request', 'form'].includes(key)
        ? keep.bind(null, (member as Build).bind(target))
        : member;
    },
  };
  return new Proxy(route as never, handler) as never;
}
