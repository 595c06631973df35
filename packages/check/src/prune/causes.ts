import type { Source } from '../project/sources';
import type { Need } from './needs';

/** A line that keeps routes wholesale. */
export interface Cause {
  source: Source;
  offset: number;
  /** `every GET route`, or `120 routes`. */
  keeps: string;
  what: string;
}

const MOST_QUOTED = 3;

/** Each line that keeps every route of a method, or more than a quarter of the table through patterns. */
export function findCauses(needs: Need[], matching: (pattern: string) => string[], total: number): Cause[] {
  const lines = new Map<string, Need[]>();
  for (const need of needs) {
    if (
      need.kind !== 'every' &&
      !('patterns' in need && need.patterns.some((pattern) => pattern.includes('*')))
    )
      continue;
    const key = `${need.source.file}:${String(need.source.lines.locate(need.offset).line).padStart(9)}`;
    lines.set(key, [...(lines.get(key) ?? []), need]);
  }

  return [...lines.keys()].sort().flatMap((key): Cause | [] => {
    const all = lines.get(key)!.sort((a, b) => a.offset - b.offset);
    const wholesale = all.find((need) => need.kind === 'every');
    if (wholesale) {
      const { source, offset, method, what } = wholesale;
      return { source, offset, what, keeps: method === '*' ? 'every route' : `every ${method} route` };
    }

    const patterns = [...new Set(all.flatMap((need) => ('patterns' in need ? need.patterns : [])))];
    const { size } = new Set(patterns.flatMap(matching));
    if (size < 2 || size <= total / 4) return [];
    const widest = patterns.sort((a, b) => matching(b).length - matching(a).length).slice(0, MOST_QUOTED);
    const what = `any name that fits ${widest.map((pattern) => `'${pattern}'`).join(', ')}${patterns.length > MOST_QUOTED ? ' and more' : ''}`;
    return { source: all[0]!.source, offset: all[0]!.offset, keeps: `${size} routes`, what };
  });
}
