import { getAllContexts } from 'svelte';
import { createRouteStore } from './create-route-store';
import { CONTEXT_KEY, earlySubscribers, mountedStores, type RouteStore } from './trees';

const pageStore = /* @__PURE__ */ createRouteStore();

/**
 * The `route` function of the nearest `provideZiggy()`, or else of the page's config.
 *
 * @example
 * <a href={$route('posts.index')} class:active={$route.current('posts.*')}>Posts</a>
 */
export const route: RouteStore = {
  subscribe(run, invalidate) {
    let context: Map<unknown, RouteStore> | undefined;
    let store: RouteStore | undefined;
    try {
      context = getAllContexts();
      store = context.get(CONTEXT_KEY);
    } catch {
      // Svelte 5 subscribes on the first read, which may be in an event handler, where there is no context.
      store = mountedStores.at(-1);
    }

    let stop: (() => void) | undefined = (store ?? pageStore).subscribe(run, invalidate);
    if (context) {
      earlySubscribers.set(context, (provided) => {
        stop?.();
        stop &&= provided.subscribe(run, invalidate);
      });
    }
    return () => {
      stop?.();
      stop = undefined;
    };
  },
};
