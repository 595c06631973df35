import type { Route, RouteTable, Usage } from '@ziggy/check';
import { attempt, translatePcre, unanchor } from '@ziggy/core';
import type { Part } from './parts';

export interface SlimPlan {
  leftOut: Part[];
  /** The table's patterns as JavaScript's, for an app without the translator. */
  translations: Record<string, string>;
  summary: string;
}

/** The members of `route` that need each part. */
const MEMBERS = {
  matcher: ['current', 'link', 'params', 'routeParams'],
  query: ['current(params)', 'link(params)', 'params', 'queryParams', 'resolve', 'withQuery'],
  requests: ['request', 'form'],
  // Either may change the config.
  configs: ['configure', 'config'],
};

const LABELS: Partial<Record<Part, string>> = {
  matcher: 'current()',
  query: 'the query parser',
  requests: 'forms',
  pcre: 'the pattern translator',
  configs: 'other configs',
  suggestions: 'suggestions',
};

const patternsOf = ({ wheres, others = [] }: Route): string[] => [
  ...Object.values(wheres ?? {}).map((pattern) => unanchor(String(pattern))),
  ...others.flatMap(patternsOf),
];

/** `undefined` if a pattern has no translation, or one that depends on the parameter's place, as a named group's does. */
function translateAll(routes: RouteTable['routes']): SlimPlan['translations'] | undefined {
  const translations = new Map<string, string>();
  for (const pattern of new Set(Object.values(routes).flatMap(patternsOf))) {
    const [translation, elsewhere] = ['a', 'b'].map((id) => attempt(() => translatePcre(pattern, id)));
    if (translation === undefined || translation !== elsewhere) return undefined;
    translations.set(pattern, translation);
  }
  return Object.fromEntries(translations);
}

/** The parts of the library that neither the table nor any use in the sources can reach. */
export function planSlim(usage: Usage, routes: RouteTable['routes'], isBuild: boolean): SlimPlan {
  const obstacle = usage.unbounded ?? usage.otherRoutes;
  if (obstacle) {
    return {
      leftOut: [],
      translations: {},
      summary: `${obstacle.place} keeps the whole library: ${obstacle.what}`,
    };
  }

  const leftOut: Part[] = (Object.keys(MEMBERS) as (keyof typeof MEMBERS)[]).filter(
    (part) => !MEMBERS[part].some((member) => usage.members.has(member)),
  );
  const translations = leftOut.includes('configs') ? translateAll(routes) : undefined;
  if (translations) leftOut.push('pcre');
  if (isBuild) leftOut.push('suggestions');

  const labels = leftOut.map((part) => LABELS[part]).join(', ') || 'nothing';
  return { leftOut, translations: translations ?? {}, summary: `left out of the library: ${labels}` };
}
