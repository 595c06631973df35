import { resolveUrl } from '../location/resolve-url';
import { matchRoute, paramsOf } from '../match/match-route';
import type { Match } from '../match/search';
import { parseQuery } from '../query/parse-query';
import type { ConfigInput, ResolvedRoute } from '../types';

export function resolveRoute(
  config: ConfigInput,
  readsOrigin: boolean,
  url: string | URL,
  method: string,
): ResolvedRoute | undefined {
  const target = resolveUrl(url, config);
  if (!target) return undefined;

  const find = (within: ConfigInput): Match | undefined =>
    matchRoute(within, target, readsOrigin, method.toUpperCase());
  // A path may leave out the app's folder, as the relative URLs from `route()` do.
  const isPath = /^\/(?!\/)/.test(String(url));
  const match = find(config) ?? (isPath ? find({ ...config, url: '' }) : undefined);
  return match && { name: match.candidate.name, params: paramsOf(match), query: parseQuery(target.search) };
}
