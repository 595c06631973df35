// Who defines the global `route`, and who replaces it.
import { basename } from 'node:path';
import type { LaravelHints } from '../laravel/hints';
import type { Source } from '../project/sources';
import type { Finding, Report } from './finding';
import { count } from './format-report';
import { isSilenced } from './silencer';

/** A server entry has to define the global for itself, and the same calls run in the browser as well. */
const runsInBrowser = ({ file }: Source): boolean => !basename(file).startsWith('ssr.');

export function findReplacedGlobal(sources: Source[]): Report['replacedGlobal'] {
  const found = sources.filter(runsInBrowser).flatMap((source) => {
    const place = source.facts.replacedGlobal;
    return place ? { source, offset: place.offset, checksNames: place.trust !== 'none' } : [];
  });
  return found.find(({ checksNames }) => !checksNames) ?? found[0];
}

/** One warning for all the calls, since they have one fix. */
export function checkGlobalIsDefined(sources: Source[], { lacksGlobal }: LaravelHints): Finding[] {
  const browser = sources.filter(runsInBrowser);
  if (!lacksGlobal || browser.some(({ facts }) => facts.definesGlobal)) return [];

  const calls = browser
    .filter(({ isOutside }) => !isOutside)
    .flatMap((source) =>
      source.facts.globalCalls.toSorted((a, b) => a - b).map((offset) => ({ source, offset })),
    )
    .filter(({ source, offset }) => !isSilenced(source, offset));
  if (!calls[0]) return [];
  const files = new Set(calls.map(({ source }) => source)).size;
  const message =
    `Nothing defines the global route(), which ${count(calls.length, 'call')} in ${count(files, 'file')} ` +
    `${calls.length === 1 ? 'needs' : 'need'}. Add import 'ziggy-js/global' to the entry file, or @routes to the layout.`;
  return [{ ...calls[0], code: 'undefined-global', message }];
}
