import { matchesPattern, matchingOrder } from '@ziggy/core';
import type { Source } from '../project/sources';
import { filterRoutes } from '../routes/filter-routes';
import type { Route, RouteTable } from '../routes/route-table';
import { Overlaps } from './overlaps';

/** A use that keeps routes wholesale. */
export interface Cause {
  source: Source;
  offset: number;
  what: string;
  /** The HTTP method whose routes it keeps, or `*`. */
  method: string;
}

export interface Pruning {
  table: RouteTable;
  causes: Cause[];
  /** The patterns in `keep` that match no route. */
  unusedKeep: string[];
}

/** What the sources ask of the table. */
interface Needs {
  strings: Set<string>;
  builtNames: Set<string>;
  currentPatterns: Set<string>;
  causes: Cause[];
}

/** The routes that the sources can reach. With them, each call answers as it does with the whole table. */
export function pruneRoutes(sources: Source[], table: RouteTable, keep: readonly string[]): Pruning {
  const { strings, builtNames, currentPatterns, causes } = needsOf(sources);
  const methods = new Set(causes.map(({ method }) => method));
  const isLinked = matcher([...builtNames, ...keep]);
  const isAskedAbout = matcher([...currentPatterns]);
  const order = matchingOrder(table.routes);

  const askedAbout = new Overlaps();
  order.forEach(({ name, definition }, rank) => {
    if (isAskedAbout(name)) askedAbout.add(definition, yieldsToLater(name, definition) ? Infinity : rank);
  });

  // Without a route that takes a URL first, `current()` would give that URL to the next one that fits.
  const kept = order.filter(
    ({ name, definition }, rank) =>
      strings.has(name) ||
      methods.has('*') ||
      definition.methods.some((method) => methods.has(method)) ||
      isLinked(name) ||
      isAskedAbout(name) ||
      (definition.methods.includes('GET') && askedAbout.hasLater(definition, rank)),
  );
  const keptNames = new Set(kept.map(({ name }) => name));
  return {
    table: { ...table, routes: filterRoutes(table.routes, (name) => keptNames.has(name)) },
    causes,
    unusedKeep: keep.filter((pattern) => !kept.some(({ name }) => matchesPattern(pattern, name))),
  };
}

function needsOf(sources: Source[]): Needs {
  const needs: Needs = { strings: new Set(), builtNames: new Set(), currentPatterns: new Set(), causes: [] };

  for (const source of sources) {
    const { strings, builtNames, uses } = source.facts;
    for (const text of strings) needs.strings.add(text);
    for (const text of builtNames) needs.builtNames.add(text);

    for (const use of uses.toSorted((a, b) => a.offset - b.offset)) {
      if (use.kind === 'unbounded') {
        needs.causes.push({ ...use, source });
      } else if (use.kind === 'link') {
        // A name of which nothing is known must stand somewhere as a string, or be in `keep`.
        for (const { text } of use.names) if (!isAnything(text)) needs.builtNames.add(text);
      } else if (use.kind === 'current') {
        for (const { text, offset } of use.patterns) {
          if (!isAnything(text)) needs.currentPatterns.add(text);
          else
            needs.causes.push({
              source,
              offset,
              what: 'current() with a pattern that could be any',
              method: 'GET',
            });
        }
      }
    }
  }
  return needs;
}

const isAnything = (pattern: string): boolean => /^\*+$/.test(pattern);

function matcher(patterns: string[]): (name: string) => boolean {
  const exact = new Set(patterns);
  const wild = patterns.filter((pattern) => pattern.includes('*'));
  return (name) => exact.has(name) || wild.some((pattern) => matchesPattern(pattern, name));
}

/** A fallback is tried after all other routes, and so is a route with an optional left out of its middle. */
function yieldsToLater(name: string, { uri }: Route): boolean {
  return name === '404' || uri.includes('{fallbackPlaceholder}') || uri.includes('?}');
}
