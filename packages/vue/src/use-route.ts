import type { RouteFunction } from '@ziggy/core';
import * as Vue from 'vue';
import { requireVue } from './require-vue';
import { trackRoute } from './track-route';

/** Those of the mounted apps, newest last. Nothing mounts on a server, so no request's data is held here. */
export const mountedRoutes: Set<RouteFunction> = new Set();

/** Without the plugin: the page's config, watched for as long as the caller lives. */
function useOwnRoute(): RouteFunction {
  const { bind, followsBrowser, followBrowser, watch } = trackRoute();
  const start = (): void => {
    const stop = watch();
    if (Vue.getCurrentScope()) Vue.onScopeDispose(stop);
    followBrowser();
  };

  if (Vue.getCurrentInstance()) Vue.onMounted(start);
  else start();
  return bind(() => void followsBrowser());
}

/**
 * The app's `route` function. What it says about the location is reactive, also in `computed` and `watch`.
 * Outside a component, as in a Pinia action, it is that of the app that is mounted in this browser.
 *
 * @example
 * const route = useRoute();
 * const inPosts = computed(() => route.current('posts.*'));
 */
export function useRoute(): RouteFunction {
  requireVue();
  const route = Vue.hasInjectionContext()
    ? Vue.inject<RouteFunction | null>('route', null)
    : [...mountedRoutes].pop();
  return route ?? useOwnRoute();
}
