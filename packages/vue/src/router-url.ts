import type { App } from 'vue';

export interface RouteRecord {
  components?: Record<string, unknown> | null;
}

export interface RouterLocation {
  fullPath: string;
  matched: RouteRecord[];
}

interface InertiaPage {
  url: string;
}

/** What Inertia, Nuxt and vue-router add to an app. All of it is reactive, and none of it is imported. */
interface Globals {
  $page?: InertiaPage;
  $nuxt?: { _route?: RouterLocation };
  $router?: {
    currentRoute: { value: RouterLocation };
    getRoutes(): RouteRecord[];
    options: { history?: { base: string; state: object } };
  };
}

export const globalsOf = (app: App): Globals => app.config.globalProperties as Globals;

/** In a browser, only a web history owns the URL. Unlike one in memory, it notes the location in its state. */
function vueRouterUrl({ $router }: Globals, location = $router?.currentRoute?.value): string | undefined {
  const history = $router?.options?.history;
  // Until its first navigation ends, the router is at `/`, with no match.
  if (!history || !location || (location.fullPath === '/' && !location.matched.length)) return;
  if (globalThis.window && (history.base.includes('#') || !('current' in history.state))) return;
  return history.base + location.fullPath;
}

const parse = (url: string): URL => new URL(url.replace(/^[/\\]+/, '/'), 'http://app');

/** An app may change the query of its page with `replaceState`, which no router hears of. */
function preferAddressBar(url: string): string {
  const { location, history } = window;
  const page = parse(url);
  const noted: unknown = history.state?.page?.url ?? history.state?.current;
  const routerIsOnItsWay =
    page.search !== location.search && typeof noted === 'string' && parse(noted).search === location.search;
  return page.pathname === location.pathname && !routerIsOnItsWay ? location.href : url;
}

/** A subtree may pass a location of its own. */
export type RouterUrl = (location?: RouterLocation) => string | undefined;

/** Reads the URL of the app's own router, whether that is installed before or after this call. */
export function routerUrlOf(app: App, isHydrated: () => boolean): RouterUrl {
  const globals = globalsOf(app);
  // On a server, `$page` belongs to whichever request came last.
  let requestsPage: InertiaPage | undefined;
  if (!globalThis.window) {
    app.mixin?.({
      beforeCreate() {
        if (this.$options.name === 'Inertia') requestsPage ??= this.initialPage;
      },
    });
  }

  return (location) => {
    const url = (globalThis.window ? globals.$page : requestsPage)?.url ?? vueRouterUrl(globals, location);
    return isHydrated() && url ? preferAddressBar(url) : url;
  };
}
