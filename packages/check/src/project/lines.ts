/** Lines and columns, both from 1, for the offsets in a text. */
export class Lines {
  readonly #text: string;
  #starts: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  locate(offset: number): { line: number; column: number } {
    const starts = this.#lineStarts();
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  }

  /** The text of a line, or `undefined` outside the file. */
  at(line: number): string | undefined {
    const starts = this.#lineStarts();
    const start = starts[line - 1];
    return start === undefined ? undefined : this.#text.slice(start, (starts[line] ?? Infinity) - 1);
  }

  #lineStarts(): number[] {
    return (this.#starts ??= [0, ...Array.from(this.#text.matchAll(/\n/g), ({ index }) => index + 1)]);
  }
}
