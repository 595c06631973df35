import type { ConfigSource, LocationSource, PageLocation, RouteFunction } from '@ziggy/core';
import { getCurrentInstance, toValue, type App, type Ref } from 'vue';
import { bindPage } from './bind-page';
import { contextOf, defineRoute, provideRoute } from './define-route';
import { findPage, type Page } from './find-page';
import { routerUrlOf } from './router-url';
import { trackRoute } from './track-route';
import { mountedRoutes } from './use-route';
import { whileMounted } from './while-mounted';

declare module 'vue' {
  interface ComponentCustomProperties {
    route: RouteFunction;
  }
}

export interface ZiggyVueOptions {
  /** The page's URL, and then the only source of it. Default: Inertia's, vue-router's or the browser's. */
  location?: LocationSource | Readonly<Ref<PageLocation | null | undefined>>;
}

/**
 * Gives every component a reactive `route`: in templates, through `inject('route')` and through `useRoute()`.
 *
 * @example
 * createApp(App).use(router).use(ZiggyVue, Ziggy).mount('#app');
 */
export const ZiggyVue: { install(app: App, config?: ConfigSource, options?: ZiggyVueOptions): void } = {
  install(app, config, options) {
    const location = options?.location;
    const tracker = trackRoute(config);
    const routerUrl = routerUrlOf(app, tracker.followsBrowser);
    const appsRoute = tracker.bind(location ? () => toValue(location) : routerUrl);
    const pagesRoutes = new WeakMap<Page, RouteFunction>();

    function componentsRoute(): RouteFunction {
      const instance = getCurrentInstance();
      const page = instance && !location && findPage(instance);
      if (!page) return appsRoute;
      if (!pagesRoutes.has(page)) pagesRoutes.set(page, bindPage(page, tracker, routerUrl));
      return pagesRoutes.get(page)!;
    }

    defineRoute(app.config.globalProperties, () => {
      const [instance, route] = [getCurrentInstance(), componentsRoute()];
      // Kept, because `this.route` is also read where Vue does not say who asks, as in a `computed`.
      if (instance) contextOf(instance).route ??= route;
      return route;
    });
    provideRoute(app, appsRoute, componentsRoute);

    whileMounted(app, {
      before() {
        mountedRoutes.add(appsRoute);
        return [
          () => mountedRoutes.delete(appsRoute),
          tracker.share(),
          location ? undefined : tracker.watch(),
        ];
      },
      hydrated: tracker.followBrowser,
    });
  },
};
