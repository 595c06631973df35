import { createRoute, type ConfigSource, type RouteFunction } from '@ziggy/core';

interface Vue3App {
  version: string;
  config: { globalProperties: object };
  provide(key: string, value: unknown): unknown;
}

interface Vue2 {
  mixin(options: object): unknown;
}

interface Vue2Component {
  route: RouteFunction;
  $options: { methods: { route?: unknown } };
}

/**
 * Gives Vue 2.7 and 3 components a `route` function. It is not reactive: the one in `ziggy-js/vue` is.
 *
 * @example
 * createApp(App).use(ZiggyVue, Ziggy);
 */
export const ZiggyVue: { install(app: unknown, config?: ConfigSource): void } = {
  install(app, config) {
    const route: RouteFunction = createRoute(config);
    const vue = app as Vue3App & Vue2;

    if (parseInt(vue.version) > 2) {
      Object.assign(vue.config.globalProperties, { route });
      vue.provide('route', route);
      return;
    }
    vue.mixin({
      methods: { route },
      provide: { route },
      // Vue 2 binds its methods, which would drop `route.current` and the other members.
      created(this: Vue2Component) {
        if (this.$options.methods.route === route) this.route = route;
      },
    });
  },
};
