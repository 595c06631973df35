import { fail } from '../error';
import { currentHref } from '../location/watch-location';
import type { ConfigInput, LocationParts } from '../types';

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

function toText(location: PageLocation & { href?: string }): string {
  if (typeof location === 'string') return location;
  if (typeof location.pathname !== 'string')
    fail('invalid-config', 'the `location` option must be a string, a URL or { pathname, search }.');
  // Of a URL, only `href` is safe to read: while SvelteKit prerenders, `search` throws.
  return (
    location.href ??
    location.pathname + (location.search ?? '').replace(/^(?=[^?])/, '?') + (location.hash ?? '')
  );
}

const ORIGIN = /^[a-z][\w+.-]*:\/\/[^/?#]*/i;

function originOf(location: (PageLocation & { href?: string }) | undefined): string | undefined {
  const parts = location as (LocationParts & { href?: string }) | undefined;
  return ORIGIN.exec(String(parts?.href ?? location))?.[0] || (parts?.host && `//${parts.host}`);
}

/** A whole URL, so that no part is filled in from the address bar, and a path like `//a/b` stays a path. */
export function toPageUrl(location: PageLocation, config: ConfigInput): string {
  const origin = [location, currentHref(), config.location, config.url].map(originOf).find(Boolean);
  return (origin ?? '//') + toText(location).replace(ORIGIN, '').replace(/^\/?/, '/');
}
