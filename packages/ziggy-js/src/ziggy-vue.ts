import { createRoute, type ConfigSource, type RouteFunction } from '@ziggy/core';
import { installWithoutVue } from '@ziggy/vue/without-vue';

interface Vue2 {
  version: string;
  mixin(options: object): unknown;
}

interface Vue2Component {
  route: RouteFunction;
  $options: { methods: { route?: unknown } };
}

/**
 * Gives Vue 2.7 and 3 components a `route` function. In Vue 3 it follows Inertia and vue-router.
 * The one in `ziggy-js/vue` follows `pushState` and `configure()` too.
 *
 * @example
 * createApp(App).use(ZiggyVue, Ziggy);
 */
export const ZiggyVue: { install(app: unknown, config?: ConfigSource): void } = {
  install(app, config) {
    const vue = app as Vue2;
    if (parseInt(vue.version) > 2) return installWithoutVue(app as never, config);

    const route: RouteFunction = createRoute(config);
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
