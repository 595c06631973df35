import {
  unwrap,
  type ConfigSource,
  type LocationSource,
  type PageLocation,
  type RouteFunction,
} from '@ziggy/core';
import * as Vue from 'vue';
import type { App, Ref } from 'vue';
import { connect, type ReadUrl } from './connect';
import type { Page } from './find-page';
import { inertiaConfig } from './inertia-config';
import { defineRoute, scopeOf } from './internals';
import { requireVue } from './require-vue';
import { trackRoute } from './track-route';
import { mountedRoutes } from './use-route';

declare module 'vue' {
  interface ComponentCustomProperties {
    route: RouteFunction;
  }
}

export interface ZiggyVueOptions {
  /** The page's URL, and then the only source of it. Default: Inertia's, vue-router's or the browser's. */
  location?: LocationSource | Readonly<Ref<PageLocation | null | undefined>>;
}

/** A left page hears of no navigation, because its own URL comes out the same. */
function memoize(url: ReadUrl, page: Page): ReadUrl {
  const memo = scopeOf(page.instance)?.run(() => Vue.computed(url));
  return () => (memo && page.path() ? memo.value : url());
}

/**
 * Gives every component a reactive `route`: in templates, through `inject('route')` and through `useRoute()`.
 *
 * @example
 * createApp(App).use(router).use(ZiggyVue).mount('#app');
 */
export const ZiggyVue: { install(app: App, config?: ConfigSource, options?: ZiggyVueOptions): void } = {
  install(app, config, options) {
    requireVue();
    const location = options?.location;
    const tracker = trackRoute(config ?? inertiaConfig(() => inertiaPage()));
    const fixedRoute = location && tracker.bind(() => unwrap(Vue.unref(location)));

    const { routeOf, inertiaPage } = connect(app, {
      bind: (url, page) => fixedRoute || tracker.bind(page ? memoize(url, page) : url),
      handOut: (route) => route,
      getCurrentInstance: Vue.getCurrentInstance,
      isHydrated: tracker.followsBrowser,
      onHydrated: tracker.followBrowser,
      onMount(target) {
        const container = typeof target === 'string' ? document.querySelector(target) : (target as Element);
        // There is no server HTML for the first render to agree with.
        if (!container?.firstChild) tracker.followBrowser();
        const route = routeOf(null);
        const stops = [tracker.share(), location ? undefined : tracker.watch()];
        mountedRoutes.add(route);
        return () => {
          mountedRoutes.delete(route);
          stops.forEach((stop) => stop?.());
        };
      },
    });
    // For templates without the options API, and for functional components.
    defineRoute(app.config.globalProperties, () => routeOf(Vue.getCurrentInstance()));
  },
};
