import type { RouteFunction } from '@ziggy/core';
import type { Readable } from 'svelte/store';

export type RouteStore = Readable<RouteFunction>;

export const CONTEXT_KEY = 'ziggy';

/** The stores of mounted providers. Nothing mounts on a server, so no request's data is held here. */
export const mountedStores: RouteStore[] = [];

/**
 * Svelte 4 subscribes to `$route` before a component's script runs, and so before its `provideZiggy()`.
 * This holds, by the component's context, the way to move that subscription.
 */
export const earlySubscribers: WeakMap<object, (store: RouteStore) => void> = new WeakMap();
