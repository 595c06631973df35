/** Laravel's `Str::is`: `*` stands for any text, and nothing else is special. */
export function matchesPattern(pattern: string, name: string): boolean {
  let star = pattern.indexOf('*');
  if (star < 0) return pattern === name;
  if (!name.startsWith(pattern.slice(0, star))) return false;

  // Taking each piece at its first occurrence is enough, so nothing backtracks.
  for (let position = star; ;) {
    const next = pattern.indexOf('*', star + 1);
    if (next < 0) {
      const ending = pattern.slice(star + 1);
      return name.length - position >= ending.length && name.endsWith(ending);
    }
    const piece = pattern.slice(star + 1, next);
    position = name.indexOf(piece, position);
    if (position < 0) return false;
    position += piece.length;
    star = next;
  }
}
