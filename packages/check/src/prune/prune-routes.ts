import { matchesPattern, matchingOrder, type NamedRoute } from '@ziggy/core';
import type { LaravelHints } from '../laravel/hints';
import { flowOf } from '../project/app-flow';
import type { Source } from '../project/sources';
import { filterRoutes } from '../routes/filter-routes';
import type { Route, RouteTable } from '../routes/route-table';
import { findCauses, type Cause } from './causes';
import { needsOf, type Need } from './needs';
import { Overlaps } from './overlaps';

export interface Pruning {
  table: RouteTable;
  causes: Cause[];
  /** The patterns in `keep` that match no route. */
  unusedKeep: string[];
}

/** The routes that the sources can reach. With them, each call answers as it does with the whole table. */
export function pruneRoutes(
  sources: Source[],
  table: RouteTable,
  keep: readonly string[],
  hints: LaravelHints,
): Pruning {
  const order = matchingOrder(table.routes);
  const matching = matcher(Object.keys(table.routes));
  const needs = needsOf(sources, flowOf(sources, table, hints), (pattern) => matching(pattern).length > 0);
  const namesFor = (kind: Need['kind']): string[] =>
    [
      ...new Set(needs.flatMap((need) => (need.kind === kind && 'patterns' in need ? need.patterns : []))),
    ].flatMap(matching);

  const linked = new Set([...namesFor('linked'), ...keep.flatMap(matching)]);
  for (const { facts } of sources)
    for (const text of facts.strings) if (Object.hasOwn(table.routes, text)) linked.add(text);
  const asksAboutLinks = needs.some(({ kind }) => kind === 'asks-about-any-link');
  const askedAbout = new Set([...namesFor('asked-about'), ...(asksAboutLinks ? linked : [])]);
  const methods = new Set(needs.flatMap((need) => (need.kind === 'every' ? need.method : [])));

  const overlaps = new Overlaps();
  order.forEach(({ name, definition }, rank) => {
    if (askedAbout.has(name)) overlaps.add(definition, yieldsToLater(name, definition) ? Infinity : rank);
  });

  // Without a route that takes a URL first, `current()` would give that URL to the next one that fits.
  const isKept = ({ name, definition }: NamedRoute, rank: number): boolean =>
    linked.has(name) ||
    askedAbout.has(name) ||
    methods.has('*') ||
    definition.methods.some((method) => methods.has(method)) ||
    (definition.methods.includes('GET') && overlaps.hasLater(definition, rank));
  const kept = new Set(order.filter(isKept).map(({ name }) => name));
  return {
    table: { ...table, routes: filterRoutes(table.routes, (name) => kept.has(name)) },
    causes: findCauses(needs, matching, Object.keys(table.routes).length),
    unusedKeep: keep.filter((pattern) => matching(pattern).length === 0),
  };
}

/** Gives the names that a pattern matches. */
function matcher(names: string[]): (pattern: string) => string[] {
  const known = new Map(names.map((name) => [name, [name]]));
  return (pattern) => {
    if (!pattern.includes('*')) return known.get(pattern) ?? [];
    const key = `\0${pattern}`;
    if (!known.has(key))
      known.set(
        key,
        names.filter((name) => matchesPattern(pattern, name)),
      );
    return known.get(key)!;
  };
}

/** A fallback is tried after all other routes, and so is a route with an optional left out of its middle. */
function yieldsToLater(name: string, { uri }: Route): boolean {
  return name === '404' || uri.includes('{fallbackPlaceholder}') || uri.includes('?}');
}
