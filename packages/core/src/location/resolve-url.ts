import { readBaseUrl } from '../config/base-url';
import { attempt } from '../guards';
import type { ConfigInput } from '../types';
import { splitUrl } from '../url-text/split-url';
import { isAppScheme, readPage, type Place } from './read-location';

/** Stands in for the page's host, which a server may not know. */
const SAME_HOST = 'page.invalid';

/** Where a link on the current page would lead, if that is on the web or under the page's or the app's scheme. */
export function resolveUrl(url: string | URL, config: ConfigInput): (Place & { search: string }) | undefined {
  const page = readPage(config);
  const { protocol, host, pathname, search } = splitUrl(String(url));
  const isOwn = protocol === page.protocol || protocol === readBaseUrl(config.url).protocol;

  // Browsers disagree on how to parse other schemes, so the app's own is read as `http:`.
  const link = isOwn && isAppScheme(protocol) ? `http://${host || SAME_HOST}${pathname}${search}` : url;
  const base = `${page.protocol === 'https:' ? 'https' : 'http'}://${SAME_HOST}${page.pathname}`;
  const target = attempt(() => new URL(link, base));
  if (!target || isAppScheme(target.protocol)) return undefined;

  return {
    protocol: (protocol || page.protocol) && target.protocol,
    host: target.host === SAME_HOST ? page.host : target.host,
    pathname: target.pathname,
    search: target.search,
  };
}
