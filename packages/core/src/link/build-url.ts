import { domainPort, readBaseUrl } from '../config/base-url';
import { failConfig, isAbsolute } from '../config/fields';
import { templateOf, type Template } from '../template/template';
import type { ConfigInput } from '../types';
import { encode, STRICT_PATH } from '../url-text/encode';
import { insertQuery, withOneLeadingSlash } from '../url-text/split-url';
import { toText } from '../url-text/to-data';
import { arrangeParams } from './arrange-params';
import { findRoute } from './find-route';
import { writeLinkQuery } from './link-query';
import type { Link } from './parameter-text';
import { writePart } from './write-part';

/** All that stands before the path. As in Laravel, a route with a domain leaves the app's folder out. */
function writeRoot(link: Link, { host, protocol }: Template): string {
  const base = readBaseUrl(link.config.url);
  const root = base.root ?? failConfig('url', `a URL with a scheme, such as 'https://${base.url}'`);

  if (host) {
    const origin = (protocol ?? base.protocol) + '//' + writePart(link, host);
    const port = domainPort(link.config);
    return port && !/:\d+$/.test(origin) ? `${origin}:${port}` : origin;
  }
  return protocol && base.host ? protocol + root.slice(base.protocol.length) : root;
}

function writeFragment(given: unknown): string {
  const fragment = toText(given, '_fragment');
  return fragment && '#' + encode(fragment.replace(/^#/, ''), STRICT_PATH, '_fragment');
}

export function buildUrl(config: ConfigInput, name: string, given: unknown, wantsOrigin?: boolean): string {
  const template = templateOf(name, findRoute(config, name));
  const { path, parameters } = template;
  const absolute = isAbsolute(wantsOrigin, config);
  const params = arrangeParams(given, template, config, absolute);
  const link: Link = { name, params, config, strict: config.encoding === 'strict' };

  const root = absolute ? writeRoot(link, template) : '';
  const url = root ? root + writePart(link, path) : withOneLeadingSlash(writePart(link, path));
  if (Array.isArray(params)) return url;

  // As in Laravel, a `#` that a value brought in stays behind the query.
  const query = writeLinkQuery(params, parameters);
  return (query ? insertQuery(url, query) : url) + writeFragment(params._fragment);
}
