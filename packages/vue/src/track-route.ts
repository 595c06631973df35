import { createScope, watchLocation, type ConfigSource, type RouteFunction } from '@ziggy/core';
import { shallowRef, triggerRef } from 'vue';

export interface TrackedRoute {
  route: RouteFunction;
  /** Leaves `config.location` behind, for the browser's. */
  followBrowser(): void;
  /** Watches the browser until the returned function is called. */
  watch(): () => void;
}

/** A `route` function that Vue tracks. A view that only builds links does not depend on the location. */
export function trackRoute(source?: ConfigSource): TrackedRoute {
  const config = shallowRef();
  const location = shallowRef();
  const scope = createScope();
  scope.subscribe(() => triggerRef(config), false);
  let following = false;

  return {
    route: scope.bind(
      source,
      () => following,
      (readsLocation) => [config.value, readsLocation && location.value],
    ),
    followBrowser() {
      if (following) return;
      following = true;
      triggerRef(location);
    },
    watch: () => watchLocation(() => triggerRef(location)),
  };
}
