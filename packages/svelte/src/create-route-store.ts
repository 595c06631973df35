import { createScope, type ConfigSource, type RouteFunction } from '@ziggy/core';
import { onMount } from 'svelte';
import { writable, type Readable } from 'svelte/store';

/** `hydrating` keeps the store on `config.location` until the calling component has mounted. */
export function buildStore(config: ConfigSource | undefined, hydrating: boolean): Readable<RouteFunction> {
  const scope = createScope();
  // A new function each time, because Svelte 5 skips a value that it has already seen.
  const refresh = (): void => set(scope.bind(config, () => !hydrating));
  const { set, subscribe } = writable<RouteFunction>(undefined, () => {
    refresh();
    return scope.subscribe(refresh);
  });

  try {
    if (hydrating) {
      onMount(() => {
        hydrating = false;
        refresh();
      });
    }
  } catch {
    // Outside a component there is nothing to hydrate.
    hydrating = false;
  }
  return { subscribe };
}

/**
 * A store like `route`, with a config of its own.
 *
 * @example
 * export const route = createRouteStore(Ziggy);
 */
export const createRouteStore = (config?: ConfigSource): Readable<RouteFunction> => buildStore(config, true);
