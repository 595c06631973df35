// The plugin of the root entry, which imports no framework. Apps that use it were written for a `route` that
// never caused a render, so a component that is rendered at the next page's URL must not fail there.
import { createScope, type ConfigSource, type LocationSource, type RouteFunction } from '@ziggy/core';
import type { App, ComponentInternalInstance, ComponentPublicInstance } from 'vue';
import { contextOf, defineRoute, provideRoute } from './define-route';
import { findPage } from './find-page';
import { keepLinks } from './keep-links';
import { globalsOf, routerUrlOf, type RouterUrl } from './router-url';
import { whileMounted } from './while-mounted';

type Bind = (location: LocationSource) => RouteFunction;
type SetInstance = (instance: ComponentInternalInstance | null) => void;

let instanceInSetup: ComponentInternalInstance | null = null;
const setInstance: SetInstance = (instance) => void (instanceInSetup = instance);

/** Stands in for `getCurrentInstance`: Vue tells each copy of itself whose `setup` is running. */
function followSetups(): void {
  const setters = (globalThis as { __VUE_INSTANCE_SETTERS__?: SetInstance[] }).__VUE_INSTANCE_SETTERS__;
  if (setters && !setters.includes(setInstance)) setters.push(setInstance);
}

/** A page that vue-router has left stays at its last URL. */
function urlOf(instance: ComponentInternalInstance, routerUrl: RouterUrl): () => string | undefined {
  const page = findPage(instance);
  if (!page || 'location' in page) return () => routerUrl(page?.location);
  let last: string | undefined;
  return () => (page.isLeft() ? last : (last = routerUrl()));
}

/** Gives each component a function of its own, which follows the router. */
function followRouter(app: App, appsRoute: RouteFunction, bind: Bind, routerUrl: RouterUrl): void {
  const globals = globalsOf(app);
  const routes = new WeakMap<ComponentInternalInstance, RouteFunction>();
  let isNavigating = false;

  function routeOf(instance: ComponentInternalInstance): RouteFunction {
    if (!routes.has(instance)) {
      const readUrl = urlOf(instance, routerUrl);
      let readsLocation = false;
      const route = bind(() => {
        readsLocation = true;
        return readUrl();
      });
      routes.set(
        instance,
        keepLinks(route, () => readsLocation && isNavigating),
      );
    }
    return routes.get(instance)!;
  }

  function watchNavigation(root: ComponentPublicInstance): void {
    // Nuxt's layouts move later than its router.
    const urls = (): string => `${routerUrl()} ${routerUrl(globals.$nuxt?._route)}`;
    root.$watch(urls, () => (isNavigating = true), { flush: 'sync' });
    root.$watch(urls, () => root.$nextTick(() => (isNavigating = false)), { flush: 'post' });
  }

  followSetups();
  provideRoute(app, appsRoute, () => (instanceInSetup ? routeOf(instanceInSetup) : appsRoute));
  app.mixin({
    beforeCreate() {
      const context = contextOf(this.$);
      if (!('route' in context)) defineRoute(context, () => routeOf(this.$));
      if (!this.$.parent) watchNavigation(this);
    },
  });
}

export function installWithoutVue(app: App, config?: ConfigSource): void {
  const scope = createScope();
  const bind: Bind = (location) => scope.bind(config, () => false, undefined, location);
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
