import { createScope, type ConfigSource, type LocationSource, type RouteFunction } from '@ziggy/core';
import type { App } from 'vue';
import { routerUrlOf } from '../router-url';
import { whileMounted } from '../while-mounted';
import { followRouter } from './follow-router';

/** The plugin of the root entry, which imports no framework. It is as reactive as the app's router is. */
export function installWithoutVue(app: App, config?: ConfigSource): void {
  const scope = createScope();
  const bind = (location: LocationSource): RouteFunction =>
    scope.bind(config, () => false, undefined, location);
  let isHydrated = false;
  const routerUrl = routerUrlOf(app, () => isHydrated);

  // In a browser, this one stays with the address bar: it is not known who holds it.
  const route = bind(globalThis.window ? undefined : routerUrl);
  const { globalProperties } = app.config;
  Object.assign(globalProperties, { route });
  app.provide('route', route);

  whileMounted(app, {
    before() {
      const hasRouter = '$page' in globalProperties || '$router' in globalProperties;
      const isOurs = globalProperties.route === route && app._context.provides.route === route;
      if (hasRouter && isOurs) followRouter(app, route, bind, routerUrl);
      return [scope.share(config)];
    },
    hydrated: () => (isHydrated = true),
  });
}
