import { findConfig } from './config/find-config';
import { readConfig, type Settings } from './config/settings';
import { RouterImplementation, type Track } from './router';
import { buildExplained } from './router/build-explained';
import type { ConfigInput, ConfigSource, RouteFunction } from './types';

const METHODS = ['current', 'has', 'resolve', 'request', 'form', 'link', 'withQuery', 'configure'] as const;
const GETTERS = ['params', 'routeParams', 'queryParams', 'config'] as const;

/** The one place that gives a `route` function its shape. */
export function bindRoute(
  source: ConfigSource | undefined,
  settings: Settings,
  track?: Track,
): RouteFunction {
  const route = (name?: string | 0, params?: unknown, absolute?: boolean, config?: ConfigInput): unknown => {
    if (!name && name !== 0) {
      return new RouterImplementation(config ?? source, absolute, config ? {} : settings, track);
    }
    track?.(false);
    const inForce = config ? findConfig(config) : readConfig(settings, source);
    return buildExplained(settings, inForce, name as string, params, absolute);
  };

  const router = new RouterImplementation(source, undefined, settings, track);
  for (const key of METHODS) Object.assign(route, { [key]: router[key].bind(router) });
  for (const key of GETTERS) Object.defineProperty(route, key, { get: () => router[key] });
  return route as unknown as RouteFunction;
}
