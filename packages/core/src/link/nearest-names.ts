/** Longer input is cut, so that an error about a huge name is still quick. */
const COMPARED_LENGTH = 100;

/** Levenshtein distance, in one row. */
function distance(from: string, to: string): number {
  const row = [...Array(to.length + 1).keys()];
  for (let i = 0; i < from.length; i++) {
    let diagonal = row[0]!++;
    for (let j = 0; j < to.length; j++) {
      const replace = from[i] === to[j] ? diagonal : diagonal + 1;
      diagonal = row[j + 1]!;
      row[j + 1] = Math.min(replace, diagonal + 1, row[j]! + 1);
    }
  }
  return row.pop()!;
}

/** The names that a mistyped one may stand for, nearest first. Most of their characters agree with it. */
export function nearestNames(given: string, names: string[]): string[] {
  const typed = given.slice(0, COMPARED_LENGTH);
  // The usual slip is a lost prefix, which counts as one edit however long it is.
  const near = names
    .map((name) => ({ name, edits: name.endsWith('.' + typed) ? 1 : distance(typed, name) }))
    .filter(({ edits }) => edits < typed.length * 0.6)
    .sort((a, b) => a.edits - b.edits);
  // Beside a close one, those that are further off are noise.
  return near.filter(({ edits }) => edits <= near[0]!.edits + 1).map(({ name }) => name);
}
