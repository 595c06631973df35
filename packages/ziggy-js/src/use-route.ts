import {
  createRoute,
  findConfig,
  providerConfigs,
  ZiggyError,
  type ConfigSource,
  type RouteFunction,
} from '@ziggy/core';

function hasOwnConfig(config?: ConfigSource): boolean {
  try {
    return !providerConfigs.has(findConfig(config));
  } catch (error) {
    if (error instanceof ZiggyError && error.code === 'missing-config') return false;
    throw error;
  }
}

/**
 * A `route` function for a config, in any framework. It is not reactive: the one in `ziggy-js/react` is.
 *
 * @example
 * const route = useRoute(Ziggy);
 */
export function useRoute(config?: ConfigSource): RouteFunction {
  if (hasOwnConfig(config)) return createRoute(config);
  // A provider cannot be seen on a server or before it has mounted, so one message serves both causes.
  throw new ZiggyError(
    'missing-config',
    "missing configuration. Under a ZiggyProvider, import useRoute from 'ziggy-js/react'. Elsewhere, set ziggy({ bundle: true }) in vite.config, pass a config to useRoute(), or print one with @routes.",
  );
}
