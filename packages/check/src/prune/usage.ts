import { join } from 'node:path';
import type { Remark } from '../analyze/facts';
import { findDeliveries } from '../laravel/deliveries';
import type { PhpFile } from '../laravel/php-files';
import { scriptsIn } from '../laravel/view-scripts';
import { readOrNothing } from '../project/list-files';
import { guessReach } from '../project/guess-facts';
import type { Source } from '../project/sources';
import { pathFrom, placeOf, type Located } from '../report/finding';

export interface Obstacle {
  /** `resources/js/app.js:3:1`, from the root. */
  place: string;
  what: string;
}

/** How much of the library an app can reach. It errs on the side of "used". */
export interface Usage {
  /** Those of a route function or a Router. A call with params also adds `current(params)` or `link(params)`. */
  members: Set<string>;
  /** The first place where any other member may be used. */
  unbounded: Obstacle | undefined;
  /** The first place that may bring routes from elsewhere than the plugin's table. */
  otherRoutes: Obstacle | undefined;
}

export function readUsage(sources: Source[], php: PhpFile[], root: string): Usage {
  const views = php.filter(({ isView }) => isView);
  const reaches = [
    ...sources.map((source) => ({ source, ...source.facts.reach, ...unread(source) })),
    ...views.map((source) => ({ source, ...guessReach(scriptsIn(source)) })),
  ];
  const all = (field: 'unbounded' | 'otherRoutes'): (Located & Remark)[] =>
    reaches.flatMap(({ source, [field]: remark }) => (remark ? { source, ...remark } : []));
  const first = ([found]: (Located & Remark)[]): Obstacle | undefined =>
    found && { place: placeOf(found, root), what: found.what };

  const dependency = findDependency(sources, root);
  return {
    members: new Set(reaches.flatMap(({ members }) => [...members])),
    unbounded: first(all('unbounded')) ?? dependency,
    otherRoutes: first([...findDeliveries(php), ...all('otherRoutes')]) ?? dependency,
  };
}

function unread({ facts: { problem } }: Source): { unbounded: Remark } | undefined {
  return problem && { unbounded: { offset: problem.offset, what: 'a file that could not be read in full' } };
}

/** An imported package that depends on the library, or whose entry asks the global `route` something. */
function findDependency(sources: Source[], root: string): Obstacle | undefined {
  const entries = new Set(sources.flatMap(({ imports }) => [...imports.values()]));
  for (const entry of entries) {
    const [, folder, name] = /^(.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+))/.exec(entry) ?? [];
    if (!folder) continue;
    const usesRoute =
      /"ziggy(-js)?"\s*:/.test(readOrNothing(join(folder, 'package.json'))) ||
      /(?:(?<![\w$.])|\b(?:window|globalThis)\.)route(?:\(\)\??\.|\.(?:current|link|has)\()|['"]ziggy-js['"/]/.test(
        readOrNothing(entry),
      );
    if (usesRoute) return { place: pathFrom(root, entry), what: `the package ${name} may use route()` };
  }
  return undefined;
}
