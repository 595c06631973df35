import type { RouteFunction } from '@ziggy/core';
import type { App } from 'vue';
import { findPage, type Page } from './find-page';
import { onSetup, provideRoute, setRouteOfEach, type Instance } from './internals';
import { globalsOf, preferAddressBar, vueRouterUrl, type InertiaPage } from './router-url';

export type ReadUrl = () => string | undefined;

/** What the two plugins do differently. */
interface Plugin {
  /** The `route` of a page, or with no page that of the rest of the app. */
  bind(url: ReadUrl, page?: Page): RouteFunction;
  /** What one component gets of that function. With no component it is for anyone. */
  handOut(route: RouteFunction, instance: Instance | null): RouteFunction;
  /** Also knows who is rendering, as a functional component is when it injects. */
  getCurrentInstance?(): Instance | null;
  isHydrated(): boolean;
  /** The first render is over. */
  onHydrated(): void;
  /** Returns what to undo when the app unmounts. A server render never mounts. */
  onMount(target: unknown): () => void;
}

interface Connection {
  routeOf(instance: Instance | null): RouteFunction;
  inertiaPage(): InertiaPage | undefined;
}

/** Gives an app's components a `route` at the URL of its router, whether that is installed before or after. */
export function connect(app: App, plugin: Plugin): Connection {
  const globals = globalsOf(app);
  // On a server, `$page` belongs to whichever request came last.
  let requestsPage: InertiaPage | undefined;
  const inertiaPage = (): InertiaPage | undefined => (globalThis.window ? globals.$page : requestsPage);

  const routes = new WeakMap<object, RouteFunction>();
  function routeOf(instance: Instance | null): RouteFunction {
    const page = findPage(instance);
    const readUrl: ReadUrl = () => {
      const url = inertiaPage()?.url ?? vueRouterUrl(globals.$router, page?.path());
      return plugin.isHydrated() && url ? preferAddressBar(url) : url;
    };
    const owner = page ?? app;
    if (!routes.has(owner)) routes.set(owner, plugin.bind(readUrl, page));
    return plugin.handOut(routes.get(owner)!, instance);
  }

  onSetup(app, (instance) => {
    if (instance.type.name === 'Inertia') requestsPage ??= instance.props.initialPage as InertiaPage;
    // A page has to know its URL even if the first call for `route` comes after it is left.
    findPage(instance);
  });
  provideRoute(app, routeOf, plugin.getCurrentInstance);
  // The app may have put a `route` of its own among its globals.
  setRouteOfEach(app, (instance) => (globals.route === routeOf(null) ? routeOf(instance) : globals.route));

  const { mount, unmount } = app;
  let stop: (() => void) | undefined;
  app.mount = (target, ...rest) => {
    stop ??= plugin.onMount(target);
    const root = mount(target, ...rest);
    plugin.onHydrated();
    return root;
  };
  app.unmount = () => {
    stop?.();
    unmount();
  };
  return { routeOf, inertiaPage };
}
