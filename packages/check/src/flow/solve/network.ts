import { isOpaque, remember, type Fact, type Frame, type Question, type Value } from './values';

/** A value may come by several ways, of which a condition shuts only some. */
export const MOST_WAYS = 3;

export type Reason = Pick<Fact, 'from' | 'via' | 'choice' | 'write'>;
type Listener = (fact: Fact) => void;

/** The values that one question has in one frame. */
export interface Cell {
  question: Question;
  frame: Frame;
  facts: Fact[];
  ways: Map<Value, number> | undefined;
  listeners: Listener[];
}

/**
 * Cells that feed each other until nothing changes, so that circles end by themselves. Work is done in the order
 * in which it comes up: if the steps run out, it is the longest flows that are missing.
 */
export abstract class Network {
  readonly #cells = new Map<Frame, Map<Question, Cell>>();
  #pending: (() => void)[] = [];
  stepsLeft: number;

  constructor(steps: number) {
    this.stepsLeft = steps;
  }

  /** Sets a new cell up to get its values. */
  protected abstract fill(cell: Cell): void;

  cell(question: Question, frame: Frame): Cell {
    return remember(
      remember(this.#cells, frame, () => new Map<Question, Cell>()),
      question,
      () => {
        const cell: Cell = { question, frame, facts: [], ways: undefined, listeners: [] };
        this.later(() => this.fill(cell));
        return cell;
      },
    );
  }

  /** Whether every cell has all of its values. */
  protected settle(): boolean {
    while (this.#pending.length > 0 && this.stepsLeft > 0) {
      const steps = this.#pending;
      this.#pending = [];
      for (const step of steps) step();
    }
    return this.stepsLeft > 0;
  }

  later(step: () => void): void {
    if (this.stepsLeft-- > 0) this.#pending.push(step);
  }

  add(cell: Cell, value: Value, reason?: Reason): void {
    if (this.stepsLeft-- <= 0) return;
    const { question, frame, facts, listeners } = cell;
    // Most cells have one value, and need no map.
    if (facts[0]) {
      const ways = (cell.ways ??= new Map([[facts[0].value, 1]])).get(value) ?? 0;
      if (ways >= (isOpaque(value) ? 1 : MOST_WAYS)) return;
      cell.ways.set(value, ways + 1);
    }
    const fact: Fact = { value, question, frame, ...reason };
    facts.push(fact);
    for (const listener of listeners) this.later(() => listener(fact));
  }

  each(question: Question, frame: Frame, listener: Listener): void {
    const { facts, listeners } = this.cell(question, frame);
    listeners.push(listener);
    for (const fact of facts) this.later(() => listener(fact));
  }

  /** Gives `cell` every value of a question. */
  feed(cell: Cell, question: Question, frame: Frame, reason?: Reason): void {
    this.each(question, frame, (from) => this.add(cell, from.value, { from, ...reason }));
  }

  /** Calls back for each pair of values. */
  eachPair(left: Question, right: Question, frame: Frame, listener: (left: Fact, right: Fact) => void): void {
    this.each(left, frame, (first) => this.each(right, frame, (second) => listener(first, second)));
  }
}
