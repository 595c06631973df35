import { remember, type Fact, type Frame, type Question, type Value } from './values';

/** The one value that each variable held. */
export type Choices = Map<Frame, Map<Question, Value>>;

/** Choices are gathered from this many facts around a condition. */
const NEARBY = 400;

const groundsOf = ({ from, via }: Fact): Fact[] => [via, from].filter((fact) => !!fact);

/** The way by which one value came to a call. */
export class Trail {
  /** Each fact on it, with the one that rests on it. */
  readonly #next = new Map<Fact, Fact | undefined>();

  constructor(end: Fact) {
    this.#next.set(end, undefined);
    for (const fact of this.#next.keys()) {
      for (const ground of groundsOf(fact)) if (!this.#next.has(ground)) this.#next.set(ground, fact);
    }
  }

  get facts(): Fact[] {
    return [...this.#next.keys()];
  }

  /** A recursive menu has one variable at every level, so the nearest choice counts. */
  choicesAround(start: Fact): Choices {
    const choices: Choices = new Map();
    const seen = new Set<Fact>();
    for (let fact: Fact | undefined = start; fact && seen.size < NEARBY; fact = this.#next.get(fact)) {
      seen.add(fact);
      gather(groundsOf(fact), choices, seen);
    }
    return choices;
  }
}

function gather(starts: Fact[], choices: Choices, seen: Set<Fact>): Choices {
  const pending = [...starts];
  for (const fact of pending) {
    if (seen.has(fact) || seen.size >= NEARBY) continue;
    seen.add(fact);
    pending.push(...groundsOf(fact));
    const { question, frame, value } = fact;
    if (question.kind !== 'variable' && question.kind !== 'arguments') continue;
    const chosen = remember(choices, frame, () => new Map<Question, Value>());
    if (!chosen.has(question)) chosen.set(question, value);
  }
  return choices;
}

/** Whether two halves of a string took different values from one variable, as from two items of a list. */
export function halvesDisagree({ from, via }: Fact): boolean {
  const [left, right] = [from!, via!].map((half) => gather([half], new Map(), new Set())) as [
    Choices,
    Choices,
  ];
  return [...left].some(([frame, chosen]) =>
    [...chosen].some(([variable, value]) => (right.get(frame)?.get(variable) ?? value) !== value),
  );
}
