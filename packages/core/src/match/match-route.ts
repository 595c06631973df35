import { isObject, read } from '../guards';
import type { ConfigInput } from '../types';
import type { UrlParts } from '../url-text/split-url';
import { toText } from '../url-text/to-data';
import { definitionOf, type Routes } from './candidates';
import { createIndex, isIndexOf, type RouteIndex } from './route-index';
import { search, type Match, type Visit } from './search';

interface Table {
  index: RouteIndex;
  /** A menu asks the same question many times in a row. */
  lastVisit: Visit;
  lastMatch: Match | undefined;
}

const tables = new WeakMap<Routes, Table>();

const isSameVisit = (a: Visit, b: Visit): boolean =>
  a.pathname === b.pathname &&
  a.host === b.host &&
  a.protocol === b.protocol &&
  a.method === b.method &&
  a.appUrl === b.appUrl &&
  a.mayLackFolder === b.mayLackFolder;

/**
 * Whether the routes changed in a way that could change this answer. An added route comes last, so only a miss
 * or a second choice pays for a look at them all.
 */
function isStale(routes: Routes, { index, lastMatch }: Table): boolean {
  if (lastMatch && definitionOf(routes, lastMatch.candidate) !== lastMatch.definition) return true;
  return lastMatch?.candidate.tier !== 'exact' && !isIndexOf(routes, index);
}

/** The route that Laravel would dispatch to. Without `readsOrigin`, the scheme and the host are ignored. */
export function matchRoute(
  { routes, url: appUrl, absolute }: ConfigInput,
  { protocol, host, pathname }: Pick<UrlParts, 'protocol' | 'host' | 'pathname'>,
  readsOrigin: boolean,
  method = 'GET',
): Match | undefined {
  const mayLackFolder = !readsOrigin || absolute === false;
  const visit = { appUrl, mayLackFolder, method, protocol, host: readsOrigin ? host : undefined, pathname };

  const table = tables.get(routes);
  if (table) {
    if (!isSameVisit(table.lastVisit, visit)) {
      table.lastMatch = search(routes, table.index, visit);
      table.lastVisit = visit;
    }
    if (!isStale(routes, table)) return table.lastMatch;
  }

  const index = createIndex(routes);
  const lastMatch = search(routes, index, visit);
  tables.set(routes, { index, lastVisit: visit, lastMatch });
  return lastMatch;
}

/** The route's own `defaults()`, as text like every value from a URL. */
function routeDefault({ defaults }: Match['definition'], name: string): string | undefined {
  const value = read(defaults, name);
  return value == null || isObject(value) ? undefined : toText(value, name);
}

/** A new object each time, so that a caller may change it. An omitted optional is there as `undefined`. */
export const paramsOf = (match: Match | undefined): Record<string, string> =>
  Object.fromEntries(
    match?.parameters.map(({ name }, index) => [
      name,
      (match.values[index] || routeDefault(match.definition, name)) as string,
    ]) ?? [],
  );
