// All that this package reads of Vue and Nuxt beyond their public API. Where one of these is missing, a component
// gets the app-wide `route`.
import type { App, ComponentInternalInstance, ComponentOptions, EffectScope, Ref } from 'vue';

export type Instance = ComponentInternalInstance;

type Hook = 'bu' | 'bum' | 'um';
type Private = Partial<Record<Hook, (() => void)[] | null>> & {
  ctx?: { route?: unknown };
  provides?: Record<symbol, unknown>;
  scope?: EffectScope;
};

const setupListeners = new WeakMap<object, (instance: Instance) => void>();
/** Stands in for `getCurrentInstance()`, which the root entry cannot import, and which is `null` in Vapor. */
let current: Instance | null = null;

function setCurrent(instance: Instance | null): void {
  current = instance;
  if (instance) setupListeners.get(instance.appContext)?.(instance);
}

/** Vue tells each copy of itself whose `setup` or hook is running. Unlike a mixin, that needs no options API. */
export function onSetup(app: App, listener: (instance: Instance) => void): void {
  const setters = (globalThis as { __VUE_INSTANCE_SETTERS__?: unknown[] }).__VUE_INSTANCE_SETTERS__;
  if (setters && !setters.includes(setCurrent)) setters.push(setCurrent);
  setupListeners.set(app._context, listener);
}

/** Makes `target.route` depend on who asks. An assignment replaces it, as it would a plain value. */
export function defineRoute(target: object, get: (this: object) => unknown): void {
  Object.defineProperty(target, 'route', {
    configurable: true,
    enumerable: true,
    get,
    set(value) {
      Object.defineProperty(this, 'route', { configurable: true, enumerable: true, writable: true, value });
    },
  });
}

/** `app.provide()` has one value for all. A store that is set up in the app's context gets the app's. */
export function provideRoute(
  { _context: { provides } }: App,
  routeOf: (instance: Instance | null) => unknown,
  getCurrentInstance?: () => Instance | null,
): void {
  defineRoute(provides, function () {
    return routeOf(this === provides ? null : (getCurrentInstance?.() ?? current));
  });
}

/**
 * Sets `this.route`. Without the options API this does nothing, where `app.mixin()` would warn. A write through
 * `this` would overwrite the component's own `route`, and in development keep it from injecting one.
 */
export function setRouteOfEach(app: App, routeOf: (instance: Instance) => unknown): void {
  app._context.mixins.push({
    beforeCreate() {
      const { ctx } = this.$ as Private;
      if (ctx && !('route' in ctx)) ctx.route = routeOf(this.$);
    },
  } as ComponentOptions);
}

/** `onBeforeUpdate`, `onBeforeUnmount` and `onUnmounted`, which the root entry cannot import. */
export function addHook(instance: Instance, hook: Hook, run: () => void): void {
  ((instance as Private)[hook] ??= []).push(run);
}

/** Nor can it import `ref`. */
export const createRefLike = <T>(other: object, value: T): Ref<T> =>
  new (other.constructor as new (value: T) => Ref<T>)(value);

/** Vue has no public way to read a ref without depending on it. */
export const peek = <T>(ref: { value: T; _value?: T }): T => ref._value ?? ref.value;

/** A page's effects outlive the component that first asked for its `route`. */
export const scopeOf = (instance: Instance): EffectScope | undefined => (instance as Private).scope;

/** What Nuxt's `useRoute()` injects. Its key can only be imported inside Nuxt. */
export function nuxtRouteOf({ root, parent }: Instance): unknown {
  const keys = Object.getOwnPropertySymbols((root as Private).provides ?? {});
  const key = keys.find(({ description }) => description === 'route');
  return key && (parent as Private | null)?.provides?.[key];
}
