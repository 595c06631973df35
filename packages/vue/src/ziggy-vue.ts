import type { ConfigSource, RouteFunction } from '@ziggy/core';
import type { App } from 'vue';
import { trackRoute } from './track-route';

declare module 'vue' {
  interface ComponentCustomProperties {
    route: RouteFunction;
  }
}

/**
 * Gives every component a reactive `route`: in templates, through `inject('route')` and through `useRoute()`.
 *
 * @example
 * createApp(App).use(ZiggyVue, Ziggy).mount('#app');
 */
export const ZiggyVue: { install(app: App, config?: ConfigSource): void } = {
  install(app, config) {
    const { route, followBrowser, watch } = trackRoute(config);
    app.config.globalProperties.route = route;
    app.provide('route', route);

    // A server render never mounts, so it neither listens nor leaves `config.location`.
    const { mount, unmount } = app;
    let stop: (() => void) | undefined;

    app.mount = (target, ...rest) => {
      stop ??= watch();
      const container = typeof target === 'string' ? document.querySelector(target) : (target as Element);
      // An empty container holds no server HTML to agree with.
      if (!container?.firstChild) followBrowser();
      const root = mount(target, ...rest);
      followBrowser();
      return root;
    };

    app.unmount = () => {
      stop?.();
      unmount();
    };
  },
};
