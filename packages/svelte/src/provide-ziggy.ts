import type { ConfigSource } from '@ziggy/core';
import { getAllContexts, setContext } from 'svelte';
import { buildStore } from './create-route-store';
import { CONTEXT_KEY, earlySubscribers, mountedStores, type RouteStore } from './trees';
import { afterHydration, whenMounted } from './when-mounted';

/**
 * Gives the imported `route` store its config in this component and below it, on the server too.
 * Outside a component, pass the `context` that goes to `mount`, `hydrate` or `render`.
 *
 * @example
 * provideZiggy(Ziggy);
 */
export function provideZiggy(config?: ConfigSource, context?: Map<unknown, unknown>): RouteStore {
  const store = buildStore(config, context ? afterHydration : whenMounted);
  if (context) context.set(CONTEXT_KEY, store);
  else {
    setContext(CONTEXT_KEY, store);
    earlySubscribers.get(getAllContexts())?.(store);
  }
  whenMounted(() => {
    mountedStores.push(store);
    return () => void mountedStores.splice(mountedStores.indexOf(store), 1);
  });
  return store;
}
