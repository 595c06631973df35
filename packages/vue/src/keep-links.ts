import type { RouteFunction, ZiggyError } from '@ziggy/core';

/**
 * A `route` whose links outlast the params that they were built from: while `hasMoved()`, one that lacks a
 * parameter keeps the URL that it had. Links are told apart by their name and their turn in a render.
 */
export function keepLinks(route: RouteFunction, hasMoved: () => boolean): RouteFunction {
  const urls = new Map<string, unknown>();
  const turns = new Map<unknown, number>();

  return new Proxy(route, {
    apply(_route, _this, args) {
      if (!turns.size) queueMicrotask(() => turns.clear());
      const turn = turns.get(args[0]) ?? 0;
      turns.set(args[0], turn + 1);
      const key = `${turn} ${args[0]}`;
      try {
        urls.set(key, Reflect.apply(route, undefined, args));
      } catch (error) {
        if ((error as ZiggyError).code !== 'missing-parameter' || !urls.has(key) || !hasMoved()) throw error;
      }
      return urls.get(key);
    },
  });
}
