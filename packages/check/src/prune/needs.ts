import type { Call } from '../analyze/facts';
import type { Flow, Followed } from '../flow/flow';
import type { Source } from '../project/sources';

/** What one place in the sources asks of the table. */
export type Need = { source: Source; offset: number } & (
  | { kind: 'linked' | 'asked-about'; patterns: string[] }
  /** `link()` with a name that stands somewhere as a string, or in `keep`. */
  | { kind: 'asks-about-any-link' }
  /** Every route with this HTTP method, or any at all for `*`. */
  | { kind: 'every'; method: string; what: string }
);

const isAnything = (pattern: string): boolean => /^\*+$/.test(pattern);

/** `matchesAny` tells which patterns are worth a closer look. */
export function needsOf(sources: Source[], flow: Flow, matchesAny: (pattern: string) => boolean): Need[] {
  const builtNames = sources.flatMap((source) =>
    source.facts.builtNames
      .filter(({ patterns }) => patterns.some(matchesAny))
      .map((built) => ({ source, ...built })),
  );
  const uses = sources.flatMap((source) => source.facts.uses.map((use) => ({ source, use })));
  const follow = flow.follow([
    ...builtNames.map(({ term }) => term),
    ...uses.flatMap(({ use }) => (use.kind === 'call' ? [use.name ?? [], use.patterns ?? []].flat() : [])),
  ]);
  const textsOf = ({ names }: Followed): string[] => [...new Set(names.map(({ text }) => text))];

  function needsOfCall(call: Call, source: Source): Need[] {
    const place = { source, offset: call.offset };
    const needs: Need[] = [];
    if (call.name) {
      // A name of which nothing is known must stand somewhere as a string, or be in `keep`.
      const followed = follow(call.name);
      const patterns = textsOf(followed).filter((text) => !isAnything(text));
      const asks = call.action === 'link';
      needs.push({ ...place, kind: asks ? 'asked-about' : 'linked', patterns });
      if (asks && (!followed.isComplete || textsOf(followed).some(isAnything)))
        needs.push({ ...place, kind: 'asks-about-any-link' });
    }
    if (call.patterns) {
      const followed = follow(call.patterns);
      const patterns = textsOf(followed);
      const every = (what: string): Need => ({
        ...place,
        kind: 'every',
        method: 'GET',
        what: `${call.action}() with ${what}`,
      });
      if (!followed.isComplete || patterns.some(isAnything))
        return [...needs, every('a pattern that could be any')];
      // Without a pattern, `current()` gives the name of any route.
      if (call.action === 'current' && flow.mayBeBlank(call.patterns, followed, call)) {
        return [every('a pattern that may be missing')];
      }
      needs.push({ ...place, kind: 'asked-about', patterns });
    }
    return needs;
  }

  return [
    ...builtNames.map(({ source, offset, term, patterns }): Need => {
      const followed = follow(term);
      const narrowed = textsOf(followed);
      return { source, offset, kind: 'linked', patterns: followed.isComplete ? narrowed : patterns };
    }),
    ...uses.flatMap(({ source, use }): Need[] => {
      if (use.kind === 'unbounded')
        return [{ source, offset: use.offset, kind: 'every', method: use.method, what: use.what }];
      return use.kind === 'call' ? needsOfCall(use, source) : [];
    }),
  ];
}
