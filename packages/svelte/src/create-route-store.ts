import type { ConfigSource, RouteFunction } from '@ziggy/core';
import { writable } from 'svelte/store';
import { toSource, watchMoves, type RouteStoreOptions } from './location';
import { createTree, type RouteStore, type Tree } from './trees';
import { whenMounted, type Schedule } from './when-mounted';

/** Without a location, the store reads `config.location` until `schedule` calls back, and then the browser's. */
export function buildStore({ scope, config, location }: Tree, schedule: Schedule): RouteStore {
  const moves = watchMoves(location);
  let mounted = false;
  // A new function each time, because Svelte 5 skips a value that it has already seen.
  const refresh = (): void => set(scope.bind(config, () => mounted, undefined, toSource(location)));
  const { set, subscribe } = writable<RouteFunction>(undefined, () => {
    const stops = [moves.subscribe(refresh), scope.subscribe(refresh, !location)];
    return () => stops.forEach((stop) => stop());
  });

  schedule(() => {
    mounted = true;
    refresh();
  });
  return { subscribe };
}

/**
 * A store like `route`, with a config of its own.
 *
 * @example
 * export const route = createRouteStore(Ziggy, { location: () => page.url });
 */
export const createRouteStore = (config?: ConfigSource, options?: RouteStoreOptions): RouteStore =>
  buildStore(createTree(config, options?.location), whenMounted);
