import { readBaseUrl } from '../config/base-url';
import { isAbsolute } from '../config/fields';
import { mergeQuery } from '../query/merge-query';
import type { ConfigInput } from '../types';
import { decode } from '../url-text/decode';
import { withOneLeadingSlash } from '../url-text/split-url';
import { isAppScheme, readHash, readPage, readSearch } from './read-location';

function withoutFolder(pathname: string, folder: string): string {
  const start = pathname.split('/', folder.split('/').length).join('/');
  return decode(start) === folder ? pathname.slice(start.length) : pathname;
}

export function withQuery(config: ConfigInput, changes: unknown, absolute: boolean | undefined): string {
  const app = readBaseUrl(config.url);
  const { protocol, host, pathname } = readPage(config);
  const ending = mergeQuery(readSearch(config), changes) + readHash(config);

  // Like every link from a `url` with no origin, it is the same path on the server and in the browser.
  const wantsOrigin = absolute || (isAbsolute(absolute, config) && (app.protocol || app.host));
  if (wantsOrigin && (host || isAppScheme(protocol))) return `${protocol}//${host}${pathname}${ending}`;

  // A config asks for relative URLs to hand them to a router, whose links add the app's folder themselves.
  const isForRouter = absolute === undefined && config.absolute === false;
  return withOneLeadingSlash(isForRouter ? withoutFolder(pathname, app.folder) : pathname) + ending;
}
