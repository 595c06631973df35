import type { Source } from '../project/sources';

/** A `ziggy-ignore` comment covers its own line, and the next one if it stands alone. */
export function isSilenced({ facts, lines }: Source, offset: number): boolean {
  return facts.silencers.some(({ start, end }) => {
    const [first, last, { line }] = [lines.locate(start), lines.locate(end), lines.locate(offset)];
    if (line !== last.line + 1) return line === first.line || line === last.line;
    const around =
      lines.at(first.line)!.slice(0, first.column - 1) + lines.at(last.line)!.slice(last.column - 1);
    return /^[\s{}]*$/.test(around);
  });
}
