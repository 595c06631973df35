import type { ConfigInput } from '../types';

/** Longer input is cut, so that an error about a huge name is still quick. */
const COMPARED_LENGTH = 100;

/** Levenshtein distance, in one row. */
function distance(from: string, to: string): number {
  const row = [...Array(to.length + 1).keys()];
  for (let i = 0; i < from.length; i++) {
    let diagonal = row[0]!++;
    for (let j = 0; j < to.length; j++) {
      const replace = diagonal + +(from[i] !== to[j]);
      diagonal = row[j + 1]!;
      row[j + 1] = Math.min(replace, diagonal + 1, row[j]! + 1);
    }
  }
  return row.pop()!;
}

/** A sentence with the name nearest to a mistyped one, unless even that differs in most of its characters. */
export function suggestName(given: string, { routes }: ConfigInput): string {
  const typed = String(given).slice(0, COMPARED_LENGTH);
  let nearest: string | undefined;
  let best = typed.length * 0.6;
  for (const name of Object.keys(routes)) {
    const edits = distance(typed, name);
    if (edits < best) [nearest, best] = [name, edits];
  }
  return nearest ? ` Did you mean '${nearest}'?` : '';
}
