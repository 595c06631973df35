import type { ConfigSource } from '@ziggy/core';
import { getAllContexts, onMount, setContext } from 'svelte';
import { createRouteStore } from './create-route-store';
import { CONTEXT_KEY, earlySubscribers, mountedStores, type RouteStore } from './trees';

/**
 * Gives the imported `route` store its config in this component and below it, on the server too.
 *
 * @example
 * provideZiggy(Ziggy);
 */
export function provideZiggy(config?: ConfigSource): RouteStore {
  const store = setContext(CONTEXT_KEY, createRouteStore(config));
  earlySubscribers.get(getAllContexts())?.(store);
  onMount(() => {
    mountedStores.push(store);
    return () => void mountedStores.splice(mountedStores.indexOf(store), 1);
  });
  return store;
}
