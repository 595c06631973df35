import { createScope, type ConfigSource, type RouteFunction, type Scope } from '@ziggy/core';
import type { Readable } from 'svelte/store';
import type { RouteStoreOptions } from './location';

export type RouteStore = Readable<RouteFunction>;

/** What a store is made from. A provider hands it down, for the providers below it. */
export interface Tree extends RouteStoreOptions {
  scope: Scope;
  config: ConfigSource | undefined;
}

export const createTree = (config: Tree['config'], location: Tree['location']): Tree => ({
  scope: createScope('provideZiggy(Ziggy, { location: () => page.url })'),
  config,
  location,
});

export const CONTEXT_KEY = 'ziggy';

/** The stores of mounted providers. Nothing mounts on a server, so no request's data is held here. */
export const mountedStores: RouteStore[] = [];

/**
 * Svelte 4 subscribes to `$route` before a component's script runs, and so before its `provideZiggy()`.
 * This holds, by the component's context, the way to move that subscription.
 */
export const earlySubscribers: WeakMap<object, (store: RouteStore) => void> = new WeakMap();
