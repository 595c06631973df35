import { fail } from '../error';
import { isAppScheme, readLocation } from '../location/read-location';
import type { ConfigInput, LocationParts } from '../types';
import { splitUrl } from '../url-text/split-url';

/** The URL of the page that is being rendered: a path, a whole URL, a `URL` or `{ pathname, search }`. */
export type PageLocation = string | LocationParts;

/**
 * What an adapter's `location` option takes.
 *
 * @example
 * app.use(ZiggyVue, Ziggy, { location: () => store.url });
 */
export type LocationSource = PageLocation | null | undefined | (() => PageLocation | null | undefined);

export const unwrap = <T>(source: T | (() => T)): T =>
  typeof source === 'function' ? (source as () => T)() : source;

/** Equal for equal locations, though a router hands out a new object each time. */
export const locationKey = (source: LocationSource): string | undefined =>
  JSON.stringify(unwrap(source), ['href', 'host', 'pathname', 'search', 'hash']);

/** Leaves no part to be filled in from the address bar but the origin. */
export function completeLocation(location: PageLocation, config: ConfigInput): LocationParts {
  // Of a URL, only `href` is safe to read: while SvelteKit prerenders, `search` throws.
  const given = (location as Partial<URL>).href ?? location;
  // With an empty host before it, a path like `//a/b` stays a path.
  const parts = typeof given === 'string' ? splitUrl(given.replace(/^(?![\w+.-]+:\/\/)\/?/, '///')) : given;
  const { pathname, search = '', hash } = parts;
  if (typeof pathname !== 'string')
    fail('invalid-config', "option 'location' must be a string, a URL or { pathname, search }.");

  const origins = [parts, globalThis.window?.location, readLocation(config), splitUrl(config.url)];
  const { protocol, host } = isAppScheme(parts.protocol)
    ? parts
    : (origins.find((origin) => origin?.host) ?? parts);
  return { protocol, host, pathname, search, hash };
}
