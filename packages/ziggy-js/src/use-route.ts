import { createRoute, findConfig, type ConfigSource, type RouteFunction } from '@ziggy/core';

/**
 * A `route` function for a config, in any framework. It is not reactive: the one in `ziggy-js/react` is.
 *
 * @example
 * const route = useRoute(Ziggy);
 */
export function useRoute(config?: ConfigSource): RouteFunction {
  // A missing config is reported here, not at the first link.
  findConfig(config);
  return createRoute(config);
}
