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
  return parts.host || parts.protocol ? parts : { ...parts, host: undefined };
}

export function readLocation(config: ConfigInput): Place | undefined {
  const parts = partsOf(config);
  if (!parts) return undefined;
  const browser = browserLocation();
  const pathname = parts.pathname ?? browser?.pathname ?? '';
  const queryStart = pathname.indexOf('?');
  return {
    // The scheme of a page with no host, such as `about:blank`, says nothing about another location.
    protocol: parts.protocol || (browser?.host && browser.protocol) || '',
    host: parts.host ?? browser?.host ?? '',
    pathname: queryStart < 0 ? pathname : pathname.slice(0, queryStart),
  };
}

/** Such as NativePHP's `php:`, `capacitor:` or Electron's `file:`. These may come with no host. */
export const isAppScheme = (protocol = ''): boolean => !/^(https?:)?$/i.test(protocol);

/** `readLocation`, where the app's `url` stands in for what is not known. */
export function readPage(config: ConfigInput): Place {
  const app = splitUrl(config.url);
  const { protocol, host, pathname } = readLocation(config) ?? app;
  return {
    protocol: protocol || app.protocol,
    host: host || isAppScheme(protocol) ? host : app.host,
    pathname,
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
