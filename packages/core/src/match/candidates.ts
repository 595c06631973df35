import type { ConfigInput, RouteDefinition } from '../types';
import { matchingOrder, type NamedRoute } from './matching-order';

export type Routes = ConfigInput['routes'];

/** Routes are tried as Laravel matches them, then with an optional missing from the middle, and fallbacks last. */
export type Tier = 'exact' | 'lenient' | 'fallback';

/**
 * One try at a route. It refers to no object of the config: the garbage collector copies whatever a WeakMap's
 * value refers to, which would be most of the cost of a server render with a fresh config.
 */
export interface Candidate {
  name: string;
  other: NamedRoute['other'];
  uri: string;
  tier: Tier;
  /** The lowest that matches wins. */
  turn: number;
}

const FALLBACK = '{fallbackPlaceholder}';

/** JavaScript lists a numeric name first. In a file that gives it no `position`, a catch-all `404` still goes last. */
const isFallback = ({ name, definition: { uri, position } }: NamedRoute): boolean =>
  uri.slice(-FALLBACK.length) === FALLBACK ||
  (name === '404' && position === undefined && /^\{[^{}]+\}$/.test(uri));

export function listCandidates(routes: Routes, names: string[]): Candidate[] {
  const candidates: Candidate[] = [];

  const add = ({ name, definition, other }: NamedRoute, tier: Tier): void => {
    candidates.push({ name, other, uri: definition.uri, tier, turn: candidates.length });
  };

  const withOptionals: NamedRoute[] = [];
  const fallbacks: NamedRoute[] = [];
  for (const route of matchingOrder(routes, names)) {
    if (isFallback(route)) fallbacks.push(route);
    else add(route, 'exact');
    if (route.definition.uri.includes('?')) withOptionals.push(route);
  }
  for (const route of withOptionals) add(route, 'lenient');
  for (const route of fallbacks) add(route, 'fallback');
  return candidates;
}

/** `undefined` if the route has left the table since. */
export const definitionOf = (routes: Routes, { name, other }: Candidate): RouteDefinition | undefined =>
  other === undefined ? routes[name] : routes[name]?.others?.[other];
