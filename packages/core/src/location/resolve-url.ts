import { readBaseUrl } from '../config/base-url';
import { attempt } from '../guards';
import type { ConfigInput } from '../types';
import { readLocation } from './read-location';

/** Where a link on the current page would lead, if that is a web page. */
export function resolveUrl(url: string | URL, config: ConfigInput): URL | undefined {
  const here = readLocation(config);
  const app = readBaseUrl(config.url);
  const protocol = (here?.protocol || app.protocol) === 'https:' ? 'https:' : 'http:';
  const base = `${protocol}//${here?.host || app.host || 'localhost'}${here?.pathname ?? ''}`;
  const target = attempt(() => new URL(url, base)) ?? attempt(() => new URL(url));
  return target && /^https?:/.test(target.protocol) ? target : undefined;
}
