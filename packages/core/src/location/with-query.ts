import { toText } from '../build/encode';
import { pairsOf, type Pair } from '../build/query-values';
import { stringifyQuery } from '../build/stringify-query';
import { MAX_QUERY_DEPTH } from '../limits';
import { decodeQueryText, splitPairs } from '../match/parse-query';
import type { ConfigInput, LocationParts } from '../types';
import type { Dictionary } from '../values';
import { readLocation, splitUrl } from './read-location';

const SCHEME = /^https?:/;

/** Pairs that are not changed keep their spelling, and a changed key keeps its place. */
function mergeQuery(search: string, changes: Dictionary): string {
  const pending = new Map<string, Pair[]>();
  for (const [name, value] of pairsOf(changes ?? {})) {
    if (value === undefined) continue;
    const key = toText(name);
    if (!pending.has(key)) pending.set(key, []);
    pending.get(key)!.push([key, value]);
  }
  const keys = new Set(pending.keys());

  const take = (key: string): string => {
    const pairs = stringifyQuery(pending.get(key) ?? []).slice(1);
    pending.delete(key);
    return pairs;
  };

  const pairs = splitPairs(search).map((pair) => {
    // `filter[tag][0]` is replaced by a change to itself, to `filter[tag]` or to `filter`.
    let path = '';
    for (const level of decodeQueryText(pair.split('=', 1)[0]!).split(/(?=\[)/, MAX_QUERY_DEPTH + 1)) {
      if (keys.has((path += level))) return take(path);
    }
    return pair;
  });

  const added = stringifyQuery([...pending.values()].flat()).slice(1);
  const query = splitPairs([...pairs, added].join('&')).join('&');
  return query && '?' + query;
}

export function withQuery(config: ConfigInput, changes: Dictionary, absolute: boolean): string {
  const app = splitUrl(config.url);
  const { host, pathname, search, hash } = readLocation(config) ?? app;
  const given = config.location;
  const browser = globalThis.window?.location as (LocationParts & { href?: string }) | undefined;

  const scheme = (SCHEME.exec(String(given ?? browser?.href)) ?? SCHEME.exec(config.url))?.[0] ?? '';
  const origin = absolute && (host || app.host) ? `${scheme}//${host || app.host}` : '';
  // Without an origin, a second slash would make the path a host.
  const path = origin ? pathname : pathname.replace(/^[/\\]*/, '/');
  return (
    origin + path + mergeQuery(search, changes) + (hash || ((given as LocationParts) ?? browser)?.hash || '')
  );
}
