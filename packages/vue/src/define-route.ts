import type { RouteFunction } from '@ziggy/core';
import type { App, ComponentInternalInstance } from 'vue';

/** Where `this` and the template look after a component's own state, and before the app's globals. */
export const contextOf = (instance: ComponentInternalInstance): { route?: unknown } =>
  (instance as ComponentInternalInstance & { ctx: object }).ctx;

/** Makes `target.route` depend on who asks. An assignment replaces it, as it would a plain value. */
export function defineRoute(target: object, get: (this: object) => RouteFunction): void {
  Object.defineProperty(target, 'route', {
    configurable: true,
    enumerable: true,
    get,
    set(value) {
      Object.defineProperty(this, 'route', { configurable: true, enumerable: true, writable: true, value });
    },
  });
}

/** Answers `inject('route')`. A store that is set up in the app's context outlives the component that asked. */
export function provideRoute(app: App, appsRoute: RouteFunction, componentsRoute: () => RouteFunction): void {
  const { provides } = app._context;
  defineRoute(provides, function () {
    return this === provides ? appsRoute : componentsRoute();
  });
}
