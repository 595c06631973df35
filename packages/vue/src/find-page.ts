import type { ComponentInternalInstance, EffectScope } from 'vue';
import { globalsOf, type RouteRecord, type RouterLocation } from './router-url';

/**
 * A part of the app that can outlive its URL, under `Suspense` or `KeepAlive`. Nuxt gives each one a location
 * of its own. A page of vue-router has none: it is either shown or left.
 */
export type Page = { location: RouterLocation } | { isLeft(): boolean; scope: EffectScope };

type Instance = ComponentInternalInstance & {
  provides: Record<symbol, RouterLocation | undefined>;
  scope: EffectScope;
};

const pages = new WeakMap<object, Page>();

function remember(key: object, page: Page): Page {
  if (!pages.has(key)) pages.set(key, page);
  return pages.get(key)!;
}

/** What Nuxt's `useRoute()` injects. Its key can only be imported inside Nuxt. */
function findNuxtLocation({ root, provides }: Instance): RouterLocation | undefined {
  const keys = Object.getOwnPropertySymbols((root as Instance).provides);
  const key = keys.find(({ description }) => description === 'route');
  return key && provides[key];
}

/** The page that a component is in. The same page is always the same object. */
export function findPage(component: ComponentInternalInstance): Page | undefined {
  const globals = globalsOf(component.appContext.app);
  const location = globals.$nuxt && findNuxtLocation(component as Instance);
  if (location) return remember(location, { location });

  for (let instance: typeof component | null = component; instance; instance = instance.parent) {
    // `RouterView` listens for the end of each component that it shows.
    if (!instance.vnode.props?.onVnodeUnmounted) continue;
    const { type, scope } = instance as Instance;
    const router = globals.$router;
    const isIn = (records: RouteRecord[] = []): boolean =>
      records.some(({ components }) => Object.values(components ?? {}).includes(type));
    // Unlike the current route, the list of routes is not reactive, so asking for it causes no render.
    if (isIn(router?.getRoutes())) {
      return remember(instance, { scope, isLeft: () => !isIn(router!.currentRoute.value.matched) });
    }
  }
}
