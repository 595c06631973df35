import {
  createScope,
  watchLocation,
  type ConfigSource,
  type LocationSource,
  type RouteFunction,
} from '@ziggy/core';
import * as Vue from 'vue';

export interface Tracker {
  /** A `route` function that Vue tracks. A view that only builds links does not depend on the location. */
  bind(location: LocationSource): RouteFunction;
  /** Whether `config.location` has given way to the browser's. Asking is tracked as a read of that location. */
  followsBrowser(): boolean;
  followBrowser(): void;
  /** Watches the browser until the returned function is called. */
  watch(): () => void;
  /** Lends the config to the imported `route` until the returned function is called. */
  share(): () => void;
}

export function trackRoute(source?: ConfigSource): Tracker {
  const config = Vue.shallowRef();
  const following = Vue.shallowRef(false);
  let isFollowing = false;
  const scope = createScope('app.use(ZiggyVue, Ziggy, { location: () => yourRouter.url })');
  scope.subscribe(() => Vue.triggerRef(config), false);

  return {
    bind: (location) =>
      scope.bind(
        source,
        () => isFollowing,
        () => config.value,
        location,
      ),
    followsBrowser: () => following.value,
    followBrowser() {
      following.value = isFollowing = true;
    },
    watch: () => watchLocation(() => Vue.triggerRef(following)),
    share: () => scope.share(source),
  };
}
