import { remember, type Fact, type Frame, type Question, type Value } from './values';

/** The one value that each variable held. */
export type Choices = Map<Frame, Map<Question, Value>>;

/** Choices are gathered from this many facts around a condition. */
const NEARBY = 400;

const groundsOf = ({ from, via }: Fact): Fact[] => [via, from].filter((fact) => !!fact);

/** A call in a recursive menu is passed once for each level. */
const MOST_PASSES = 8;

/** A fact, and the step that rests on it. */
export interface Step {
  fact: Fact;
  next: Step | undefined;
}

/** The way by which one value came to a call, from the call backwards. */
export function trailOf(end: Fact): Step[] {
  const steps: Step[] = [{ fact: end, next: undefined }];
  const passes = new Map<Fact, number>();
  for (const next of steps) {
    for (const fact of groundsOf(next.fact)) {
      passes.set(fact, (passes.get(fact) ?? 0) + 1);
      if (passes.get(fact)! <= MOST_PASSES) steps.push({ fact, next });
    }
  }
  return steps;
}

/** A recursive menu has one variable at every level, so the nearest choice counts. */
export function choicesAround(start: Step): Choices {
  const choices: Choices = new Map();
  const seen = new Set<Fact>();
  for (let step: Step | undefined = start; step && seen.size < NEARBY; step = step.next) {
    seen.add(step.fact);
    gather(groundsOf(step.fact), choices, seen);
  }
  return choices;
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
