import type { Config } from 'ziggy-js';
import { Ziggy } from '../ziggy.js';

declare module 'ziggy-js' {
  interface TypeConfig {
    strictRouteNames: true;
    defaultParameters: 'locale';
  }
}

/** The generated route table, pointed at whichever address serves the page. */
export const config: Config = { ...Ziggy, url: location.origin };
