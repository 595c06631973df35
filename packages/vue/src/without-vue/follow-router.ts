// Apps that use the root entry were written for a `route` that never caused a render. Now that it does, a
// component that cannot be rendered at the next page's URL has to go on showing what it showed.
import type { LocationSource, RouteFunction } from '@ziggy/core';
import type { App, ComponentInternalInstance, ComponentPublicInstance } from 'vue';
import { contextOf, defineRoute, provideRoute } from '../define-route';
import { findPage } from '../find-page';
import { keepLinks } from '../keep-links';
import type { RouterUrl } from '../router-url';
import { createPlace, type Place } from './create-place';
import { followSetups } from './instance-in-setup';
import { watchNavigation } from './watch-navigation';

/** How Vue names an error in a render, or in a `computed` that it checks first: in development, in production. */
const WHILE_RENDERING = /^render function|^component update|(^|runtime-)(1|15)$/;

/** Gives each component a function of its own, which follows the router. */
export function followRouter(
  app: App,
  appsRoute: RouteFunction,
  bind: (location: LocationSource) => RouteFunction,
  routerUrl: RouterUrl,
): void {
  const routes = new WeakMap<ComponentInternalInstance, RouteFunction>();
  let isNavigating = false;
  let lastRead: Place | undefined;

  function routeOf(instance: ComponentInternalInstance): RouteFunction {
    if (!routes.has(instance)) {
      const place = createPlace(findPage(instance), routerUrl);
      const route = bind(() => (lastRead = place).read());
      routes.set(
        instance,
        keepLinks(route, () => isNavigating && place.hasMoved()),
      );
    }
    return routes.get(instance)!;
  }

  /** An error that has nothing to do with the URL comes again in the second render, and is then reported. */
  function renderAgainAtOldUrl(failed: ComponentPublicInstance | null, where: string): boolean {
    if (!isNavigating || !failed?.$.isMounted || !WHILE_RENDERING.test(where) || !lastRead?.hasMoved())
      return false;
    lastRead.stepBack();
    failed.$forceUpdate();
    return true;
  }

  function beginNavigation(): () => void {
    // The root has no parent to capture its errors.
    const { errorHandler } = app.config;
    app.config.errorHandler = (error, failed, where) => {
      if (renderAgainAtOldUrl(failed, where)) return;
      if (!errorHandler) throw error;
      errorHandler(error, failed, where);
    };
    isNavigating = true;
    return () => {
      app.config.errorHandler = errorHandler;
      isNavigating = false;
    };
  }

  const instanceInSetup = followSetups();
  provideRoute(app, appsRoute, () => {
    const instance = instanceInSetup();
    return instance ? routeOf(instance) : appsRoute;
  });
  app.mixin({
    beforeCreate() {
      const context = contextOf(this.$);
      if (!('route' in context)) defineRoute(context, () => routeOf(this.$));
    },
    mounted() {
      if (!this.$.parent) watchNavigation(app, this, routerUrl, beginNavigation);
    },
    errorCaptured: (_error, failed, where) => !renderAgainAtOldUrl(failed, where),
  });
}
