import { createScope, type ConfigSource, type RouteFunction } from '@ziggy/core';
import { writable, type Readable } from 'svelte/store';
import { whenMounted } from './when-mounted';

/**
 * A store like `route`, with a config of its own.
 *
 * @example
 * export const route = createRouteStore(Ziggy);
 */
export function createRouteStore(config?: ConfigSource): Readable<RouteFunction> {
  const scope = createScope();
  let mounted = false;
  // A new function each time, because Svelte 5 skips a value that it has already seen.
  const refresh = (): void => set(scope.bind(config, () => mounted));
  const { set, subscribe } = writable<RouteFunction>(undefined, () => {
    refresh();
    return scope.subscribe(refresh);
  });

  whenMounted(() => {
    mounted = true;
    refresh();
  });
  return { subscribe };
}
