import { addHook, createRefLike, nuxtRouteOf, peek, type Instance } from './internals';
import { globalsOf, type RouterLocation, type VueRouter } from './router-url';

/** A component that a router shows, with all below it. It can outlive its URL, as it does under `KeepAlive`. */
export interface Page {
  instance: Instance;
  /** Reactive. `undefined` once the page is unmounted. */
  path(): string | undefined;
  /** Where the page's router last showed it. */
  location: RouterLocation;
}

interface Surroundings {
  page?: Page;
  /** A `RouterView` above, whose page has not begun yet. */
  view?: Instance;
}

/** `release` comes after all of the page's own hooks, which still need its URL. */
function onEnd(instance: Instance, release: () => void, stop?: () => void): void {
  // Vue takes hold of this list before it runs `bum`.
  addHook(instance, 'um', () => {});
  addHook(instance, 'bum', () => {
    stop?.();
    addHook(instance, 'um', release);
  });
}

/** Nuxt gives each page and layout a reactive location of its own. */
function nuxtPage(instance: Instance, location: RouterLocation, router: VueRouter): Page {
  const isAlive = createRefLike(router.currentRoute, true);
  onEnd(instance, () => (isAlive.value = false));
  return { instance, location, path: () => (isAlive.value ? location.fullPath : undefined) };
}

const hasKey = (instance: Instance, view: Instance): boolean =>
  instance !== view && (instance.vnode?.key != null || hasKey(instance.parent!, view));

/** The page that begins at `instance`, if `view` shows that component. It moves only to URLs that show it. */
function routerPage(instance: Instance, view: Instance, router: VueRouter, outer?: Page): Page | undefined {
  const props = view.props as { name: string; route?: RouterLocation };
  const showsPage = (location?: RouterLocation): unknown =>
    location?.matched.some(({ components }) => components?.[props.name] === instance.type);
  const findLocation = (): RouterLocation | undefined =>
    (props.route ? [props.route] : [outer?.location, peek(router.currentRoute)]).find(showsPage);

  const location = findLocation();
  if (!location) return;
  const path = createRefLike<string | undefined>(router.currentRoute, location.fullPath);
  const page = { instance, location, path: () => path.value };
  if (!globalThis.window) return page;

  let { vnode } = instance;
  function move(): void {
    // With a key, the next URL may go to another instance of this component. Only the view's render tells.
    const next = (vnode !== instance.vnode || !hasKey(instance, view)) && findLocation();
    vnode = instance.vnode;
    if (next && !instance.isUnmounted) path.value = (page.location = next).fullPath;
  }
  addHook(instance, 'bu', move);
  const stop = router.afterEach(() => {
    vnode = instance.vnode;
    move();
    // Vue has queued its render before this, and may find that the page needs no update.
    queueMicrotask(move);
  });
  onEnd(instance, () => (path.value = undefined), stop);
  return page;
}

function enter(instance: Instance, outer: Surroundings): Surroundings {
  const { $router, $nuxt } = globalsOf(instance.appContext.app);
  if (!$router?.currentRoute) return outer;

  const location = $nuxt && (nuxtRouteOf(instance) as RouterLocation | undefined);
  if (location)
    return location === outer.page?.location ? outer : { page: nuxtPage(instance, location, $router) };
  if (instance.type.name === 'RouterView') return { page: outer.page, view: instance };
  const page = outer.view && routerPage(instance, outer.view, $router, outer.page);
  return page ? { page } : outer;
}

const known = new WeakMap<Instance, Surroundings>();

function surroundingsOf(instance: Instance | null): Surroundings {
  if (!instance) return {};
  if (!known.has(instance)) known.set(instance, enter(instance, surroundingsOf(instance.parent)));
  return known.get(instance)!;
}

/** The page that a component is in. The same page is always the same object. */
export const findPage = (instance: Instance | null): Page | undefined => surroundingsOf(instance).page;
