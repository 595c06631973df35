import { splitUrl } from '../location/read-location';
import { capture } from '../template/capture';
import type { Parameter, Part } from '../template/template';
import { getTemplate } from '../toolkit';
import type { ConfigInput, RouteDefinition } from '../types';
import { attempt, trimTrailingSlashes } from '../values';
import { decode, decodeStrictly } from './decode';
import { createIndex, findRanks, isIndexOf, LENIENT_TIER, type RouteIndex } from './route-index';

export interface Match {
  name: string;
  definition: RouteDefinition;
  /** 0 unless this is a second choice, which an added route could beat. */
  tier: number;
  parameters: Parameter[];
  /** One for each parameter, `''` where it was omitted. */
  values: string[];
}

/** What is asked of the route table. */
interface Visit {
  appUrl: string;
  method: string;
  /** `undefined` matches every domain. */
  host: string | undefined;
  pathname: string;
}

interface Table {
  index: RouteIndex;
  /** A menu asks the same question many times in a row. */
  lastVisit?: Visit;
  lastMatch?: Match;
}

const tables = new WeakMap<ConfigInput['routes'], Table>();

const withoutPort = (host: string): string => host.replace(/:\d*$/, '');

function captureHost(part: Part, host: string): string[] | null | undefined {
  if (!part.parameters[0]) return withoutPort(part.suffix).toLowerCase() === host ? [] : null;
  return capture(part, host + part.suffix.slice(withoutPort(part.suffix).length), false);
}

function search(
  routes: ConfigInput['routes'],
  index: RouteIndex,
  { appUrl, method, host, pathname }: Visit,
): Match | undefined {
  // Laravel's patterns are Unicode, so bytes that are not UTF-8 match no route.
  const fullPath = decodeStrictly(trimTrailingSlashes(pathname));
  if (fullPath === undefined) return undefined;

  const app = splitUrl(appUrl);
  const folder = app.pathname && decode(trimTrailingSlashes(app.pathname));
  const inFolder = !folder || (fullPath + '/').startsWith(folder + '/');
  const path = fullPath.slice(inFolder ? folder.length : 0) || '/';

  for (const rank of findRanks(routes, index, path)) {
    const name = index.names[rank % index.names.length]!;
    const definition = routes[name];
    const tier = Math.floor(rank / index.names.length);
    const lenient = tier === LENIENT_TIER;
    // Laravel builds a domain route's URL without the app's folder, and a relative URL too.
    if (!definition?.methods?.includes?.(method) || !(inFolder || definition.domain || host === undefined))
      continue;

    const template = attempt(() => getTemplate(name, definition));
    let values = template && capture(template.pathPart, path, lenient);
    if (!template || !values) continue;
    // Laravel matches with the leading slashes, and then binds without them.
    if (path[1] === '/')
      values = capture(template.pathPart, path.replace(/^\/+/, '/'), lenient) ?? values.map(() => '');
    if (!definition.domain || host === undefined)
      return { name, definition, tier, parameters: template.pathPart.parameters, values };

    const hostValues = captureHost(template.hostPart, withoutPort(host || app.host).toLowerCase());
    if (hostValues)
      return { name, definition, tier, parameters: template.parameters, values: [...hostValues, ...values] };
  }
  return undefined;
}

/**
 * Whether the routes changed in a way that could change this answer. An added route comes last, so only a miss
 * or a second choice pays for a look at them all.
 */
function isStale(routes: ConfigInput['routes'], { index, lastMatch }: Table): boolean {
  if (lastMatch && routes[lastMatch.name] !== lastMatch.definition) return true;
  return lastMatch?.tier !== 0 && !isIndexOf(routes, index);
}

/** The route that Laravel would dispatch to. */
export function matchRoute(
  { routes, url: appUrl }: ConfigInput,
  host: string | undefined,
  pathname: string,
  method: string,
): Match | undefined {
  let table = tables.get(routes);
  const visit = { appUrl, method, host, pathname };

  if (table) {
    const last = table.lastVisit;
    if (
      last?.pathname !== pathname ||
      last.host !== host ||
      last.method !== method ||
      last.appUrl !== appUrl
    ) {
      table.lastMatch = search(routes, table.index, (table.lastVisit = visit));
    }
    if (!isStale(routes, table)) return table.lastMatch;
  }

  const index = createIndex(routes);
  tables.set(routes, (table = { index, lastVisit: visit, lastMatch: search(routes, index, visit) }));
  return table.lastMatch;
}

/** A new object each time, so that a caller may change it. An omitted optional is there as `undefined`. */
export const paramsOf = (match: Match | undefined): Record<string, string> =>
  Object.fromEntries(
    match?.parameters.map(({ name }, index) => [name, (match.values[index] || undefined) as string]) ?? [],
  );
