import type { ConfigSource } from '@ziggy/core';
import { getAllContexts, getContext, setContext } from 'svelte';
import { buildStore } from './create-route-store';
import type { RouteStoreOptions } from './location';
import {
  CONTEXT_KEY,
  createTree,
  earlySubscribers,
  mountedStores,
  type RouteStore,
  type Tree,
} from './trees';
import { afterHydration, whenMounted } from './when-mounted';

type Context = Map<unknown, unknown>;

export interface ProvideZiggyOptions extends RouteStoreOptions {
  /** Outside a component: the map that goes to `mount`, `hydrate` or `render`. */
  context?: Context;
}

/**
 * Gives the imported `route` store its config and location in this component and below it, on the server too.
 * Below another provider, it keeps that one's location unless it is given one, and with a location alone it
 * keeps that one's config.
 *
 * @example
 * provideZiggy(Ziggy, { location: () => page.url });
 */
export function provideZiggy(config?: ConfigSource, options?: ProvideZiggyOptions | Context): RouteStore {
  const { context, location }: ProvideZiggyOptions =
    options instanceof Map ? { context: options } : { ...options };
  const above = context ? undefined : getContext<Tree | undefined>(CONTEXT_KEY);
  const tree =
    above && location && !config ? { ...above, location } : createTree(config, location ?? above?.location);

  const store = buildStore(tree, context ? afterHydration : whenMounted);
  const provided = { ...tree, ...store };
  if (context) context.set(CONTEXT_KEY, provided);
  else {
    setContext(CONTEXT_KEY, provided);
    earlySubscribers.get(getAllContexts())?.(store);
  }

  const stopSharing = tree.scope.share(tree.config);
  whenMounted(() => {
    mountedStores.push(store);
    return () => {
      stopSharing();
      mountedStores.splice(mountedStores.indexOf(store), 1);
    };
  });
  return store;
}
