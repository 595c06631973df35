import type { ConfigInput, LocationParts } from '../types';
import { splitUrl, type UrlParts } from '../url-text/split-url';

/** The part of a location that decides the route. What is not known is `''`. */
export type Place = Pick<UrlParts, 'protocol' | 'host' | 'pathname'>;

const browserLocation = (): LocationParts | undefined => globalThis.window?.location;

/** The config's location, or else the browser's. Never cached: a router may render before it notifies. */
function partsOf({ location }: ConfigInput): LocationParts | undefined {
  // While SvelteKit prerenders, its URLs throw on `search` and `hash`, but not on `href`.
  const given = location instanceof URL ? location.href : location;
  if (typeof given !== 'string') return given || browserLocation();
  const parts = splitUrl(given);
  return parts.host ? parts : { ...parts, host: undefined };
}

export function readLocation(config: ConfigInput): Place | undefined {
  const parts = partsOf(config);
  if (!parts) return undefined;
  const browser = browserLocation();
  const pathname = parts.pathname ?? browser?.pathname ?? '';
  const queryStart = pathname.indexOf('?');
  return {
    protocol: parts.protocol || browser?.protocol || '',
    host: parts.host ?? browser?.host ?? '',
    pathname: queryStart < 0 ? pathname : pathname.slice(0, queryStart),
  };
}

/** Apart from `readLocation`, so that a view which does not ask for the query does not depend on it. */
export function readSearch(config: ConfigInput): string {
  const parts = partsOf(config);
  const browser = browserLocation();
  const pathname = parts?.pathname ?? browser?.pathname ?? '';
  const queryStart = pathname.indexOf('?');
  return queryStart < 0 ? (parts?.search ?? browser?.search ?? '') : pathname.slice(queryStart);
}

export const readHash = (config: ConfigInput): string => partsOf(config)?.hash ?? '';
