import type { Config, ValidRouteName } from 'ziggy-js';
import { Ziggy } from '../ziggy.js';

declare module 'ziggy-js' {
  interface TypeConfig {
    strictRouteNames: true;
    defaultParameters: 'locale';
  }
}

/**
 * The generated route table under a base path, on whichever host serves the page. Its links are relative,
 * because a router's own links add the base.
 */
export function configAt(base: string): Config {
  return { ...Ziggy, url: base.replace(/\/$/, ''), absolute: false };
}

export const config = configAt('/');

/** A route's URI as vue-router and React Router write it: `/archive/:year?`. */
export function routerPath(name: ValidRouteName): string {
  return Ziggy.routes[name]!.uri.replace(/^\/?/, '/').replace(/{(\w+\??)}/g, ':$1');
}
