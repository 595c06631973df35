import { createScope, type ConfigSource, type RouteFunction } from '@ziggy/core';
import { writable, type Readable } from 'svelte/store';
import { whenMounted, type Schedule } from './when-mounted';

/** The store reads `config.location` until `schedule` calls back, and the browser's after that. */
export function buildStore(config: ConfigSource | undefined, schedule: Schedule): Readable<RouteFunction> {
  const scope = createScope();
  let mounted = false;
  // A new function each time, because Svelte 5 skips a value that it has already seen.
  const refresh = (): void => set(scope.bind(config, () => mounted));
  const { set, subscribe } = writable<RouteFunction>(undefined, () => {
    refresh();
    return scope.subscribe(refresh);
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
 * export const route = createRouteStore(Ziggy);
 */
export const createRouteStore = (config?: ConfigSource): Readable<RouteFunction> =>
  buildStore(config, whenMounted);
