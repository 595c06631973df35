import type { ConfigInput } from '../types';
import { decode } from '../url-text/decode';
import { splitUrl, trimTrailingSlashes } from '../url-text/split-url';

/** The config's `url`, taken apart. */
export interface BaseUrl {
  url: string;
  /** What a path is appended to. `undefined` if a browser would read it as relative to the page. */
  root: string | undefined;
  protocol: string;
  host: string;
  /** Decoded, and `''` for an app at the root. */
  folder: string;
}

/** Every call asks, and nearly always about the same text. */
let last: BaseUrl | undefined;

export function readBaseUrl(url: string): BaseUrl {
  if (last?.url === url) return last;
  const { protocol, host, pathname } = splitUrl(url);
  const root = protocol || !url || url[0] === '/' ? trimTrailingSlashes(url) : undefined;
  return (last = { url, root, protocol, host, folder: decode(trimTrailingSlashes(pathname)) });
}

/** The port of a route that has a domain. A `url` with no host leaves it to the page, as it does the scheme. */
export function domainPort({ url, port, location }: ConfigInput): ConfigInput['port'] {
  if (port || readBaseUrl(url).host) return port;
  const given = typeof location === 'string' ? splitUrl(location) : location;
  // A worker has no window, and shares its page's origin.
  return /:(\d+)$/.exec(given?.host || (globalThis.window ?? globalThis).location?.host)?.[1];
}
