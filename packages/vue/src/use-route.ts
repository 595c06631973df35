import type { RouteFunction } from '@ziggy/core';
import {
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  inject,
  onMounted,
  onScopeDispose,
} from 'vue';
import { trackRoute } from './track-route';

/** Without the plugin: the page's config, watched for as long as the caller lives. */
function useOwnRoute(): RouteFunction {
  const { route, followBrowser, watch } = trackRoute();
  const start = (): void => {
    const stop = watch();
    if (getCurrentScope()) onScopeDispose(stop);
    followBrowser();
  };

  if (getCurrentInstance()) onMounted(start);
  else start();
  return route;
}

/**
 * The app's `route` function. What it says about the location is reactive, also in `computed` and `watch`.
 *
 * @example
 * const route = useRoute();
 * const inPosts = computed(() => route.current('posts.*'));
 */
export function useRoute(): RouteFunction {
  return (hasInjectionContext() && inject<RouteFunction | null>('route', null)) || useOwnRoute();
}
