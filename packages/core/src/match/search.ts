import { readBaseUrl } from '../config/base-url';
import { attempt } from '../guards';
import { capture } from '../template/capture';
import { templateOf, type Parameter, type Part } from '../template/template';
import type { RouteDefinition } from '../types';
import { decodeStrictly } from '../url-text/decode';
import { trimTrailingSlashes } from '../url-text/split-url';
import { definitionOf, type Candidate, type Routes } from './candidates';
import { findCandidates, type RouteIndex } from './route-index';

/** What is asked of the route table. */
export interface Visit {
  appUrl: string;
  /** The path may leave out the app's folder, as a relative URL from `route()` does. */
  mayLackFolder: boolean;
  method: string;
  protocol: string;
  /** `undefined` matches every domain and scheme. */
  host: string | undefined;
  pathname: string;
}

export interface Match {
  candidate: Candidate;
  definition: RouteDefinition;
  parameters: Parameter[];
  /** One for each parameter, `''` where it was omitted. */
  values: string[];
}

const withoutPort = (host: string): string => (host.includes(':') ? host.replace(/:\d*$/, '') : host);

function captureHost(part: Part, host: string): string[] | undefined {
  const hostname = withoutPort(host).toLowerCase();
  const ending = withoutPort(part.suffix);
  if (!part.parameters.length) return ending.toLowerCase() === hostname ? [] : undefined;
  return capture(part, hostname + part.suffix.slice(ending.length), false);
}

function capturePath(part: Part, path: string, lenient: boolean): string[] | undefined {
  if (!part.parameters.length) return path === part.suffix ? [] : undefined;
  const values = capture(part, path, lenient);
  if (!values || path[1] !== '/') return values;
  // Laravel matches with the leading slashes, and then binds without them.
  return capture(part, path.replace(/^\/+/, '/'), lenient) ?? values.map(() => '');
}

function hasScheme({ scheme }: RouteDefinition, protocol: string): boolean {
  return !scheme || !protocol || (scheme === 'https') === (protocol === 'https:');
}

/** The first route that takes the visit. */
export function search(routes: Routes, index: RouteIndex, visit: Visit): Match | undefined {
  // Laravel's patterns are Unicode, so bytes that are not UTF-8 match no route.
  const fullPath = decodeStrictly(trimTrailingSlashes(visit.pathname));
  if (fullPath === undefined) return undefined;

  const app = readBaseUrl(visit.appUrl);
  const inFolder = !app.folder || (fullPath + '/').startsWith(app.folder + '/');
  const path = (inFolder ? fullPath.slice(app.folder.length) : fullPath) || '/';
  const anyOrigin = visit.host === undefined;

  for (const candidate of findCandidates(routes, index.root, path)) {
    const definition = definitionOf(routes, candidate);
    if (!definition?.methods?.includes?.(visit.method)) continue;
    // Laravel builds a domain route's URL without the app's folder.
    if (!inFolder && !visit.mayLackFolder && !definition.domain) continue;
    if (!anyOrigin && !hasScheme(definition, visit.protocol || app.protocol)) continue;

    const template = attempt(() => templateOf(candidate.name, definition));
    const values = template && capturePath(template.path, path, candidate.tier === 'lenient');
    if (!values) continue;
    if (anyOrigin || !template.host)
      return { candidate, definition, parameters: template.path.parameters, values };

    const hostValues = captureHost(template.host, visit.host || app.host);
    if (hostValues)
      return { candidate, definition, parameters: template.parameters, values: hostValues.concat(values) };
  }
  return undefined;
}
