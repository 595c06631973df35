import type { App } from 'vue';

export interface RouterLocation {
  fullPath: string;
  matched: { components?: Record<string, unknown> | null }[];
}

export interface VueRouter {
  currentRoute: { value: RouterLocation };
  options?: { history?: { base: string; state: object } };
  afterEach(hook: () => void): () => void;
}

export interface InertiaPage {
  url: string;
  props: { ziggy?: { url?: string; table?: string; routes?: object } };
}

/** What Inertia, Nuxt and vue-router add to an app. None of them is imported. */
export interface Globals {
  $page?: InertiaPage;
  $nuxt?: object;
  $router?: VueRouter;
  route?: unknown;
}

export const globalsOf = (app: App): Globals => app.config.globalProperties as Globals;

/** The URL of vue-router, or of one of its pages. */
export function vueRouterUrl(router: VueRouter | undefined, path?: string): string | undefined {
  const history = router?.options?.history;
  // In a browser, only a web history owns the URL. Unlike one in memory, it notes the location in its state.
  if (!history || (globalThis.window && (history.base.includes('#') || !('current' in history.state))))
    return;
  if (path) return history.base + path;
  const { fullPath, matched } = router.currentRoute.value;
  // Until its first navigation ends, the router is at `/`, with no match.
  if (fullPath !== '/' || matched.length) return history.base + fullPath;
}

const parse = (url: string): URL => new URL(url.replace(/^[/\\]+/, '/'), 'http://app');

/** An app may change the query of its page with `replaceState`, which no router hears of. */
export function preferAddressBar(url: string): string {
  const { location, history } = window;
  if (url === location.pathname + location.search + location.hash) return url;
  const page = parse(url);
  const noted: unknown = history.state?.page?.url ?? history.state?.current;
  const routerIsOnItsWay =
    page.search !== location.search && typeof noted === 'string' && parse(noted).search === location.search;
  return page.pathname === location.pathname && !routerIsOnItsWay ? location.href : url;
}
