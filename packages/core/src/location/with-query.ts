import { readBaseUrl } from '../config/base-url';
import { isAbsolute } from '../config/check-config';
import { mergeQuery } from '../query/merge-query';
import type { ConfigInput } from '../types';
import { decode } from '../url-text/decode';
import { splitUrl, withOneLeadingSlash } from '../url-text/split-url';
import { readHash, readLocation, readSearch, type Place } from './read-location';

function originOf(place: Place, config: ConfigInput): string {
  const app = readBaseUrl(config.url);
  const host = place.host || app.host;
  const protocol = /^https?:$/.test(place.protocol) ? place.protocol : app.protocol;
  return host && `${protocol}//${host}`;
}

function withoutFolder(pathname: string, folder: string): string {
  const start = pathname.split('/', folder.split('/').length).join('/');
  return decode(start) === folder ? pathname.slice(start.length) : pathname;
}

export function withQuery(config: ConfigInput, changes: unknown, absolute: boolean | undefined): string {
  const place = readLocation(config) ?? splitUrl(config.url);
  const ending = mergeQuery(readSearch(config), changes) + readHash(config);

  const origin = isAbsolute(absolute, config) ? originOf(place, config) : '';
  if (origin) return origin + place.pathname + ending;

  // A config asks for relative URLs to hand them to a router, whose links add the app's folder themselves.
  const isForRouter = absolute === undefined && config.absolute === false;
  const path = isForRouter ? withoutFolder(place.pathname, readBaseUrl(config.url).folder) : place.pathname;
  return withOneLeadingSlash(path) + ending;
}
