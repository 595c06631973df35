import { narrow, UNDECIDED, type Condition, type Context } from '../terms';
import { GuardedOut } from './guarded-out';
import { isTruthy } from './operators';
import { areRelated } from './related-conditions';
import type { Solver } from './solver';
import { choicesAround, halvesDisagree, trailOf, type Choices } from './trail';
import { Trial, type Knowledge } from './trial';
import { TAINTED, type Fact, type Frame, type Value } from './values';

/** Whether a value gets to its call. With `possibly`, that depends on something known only at run time. */
export type Verdict = 'never' | 'doubtful' | 'possibly' | 'always';

const RANKS: Verdict[] = ['never', 'doubtful', 'possibly', 'always'];
const weaker = (a: Verdict, b: Verdict): Verdict => (RANKS.indexOf(a) < RANKS.indexOf(b) ? a : b);
export const stronger = (a: Verdict, b: Verdict): Verdict => (weaker(a, b) === a ? b : a);

/** Enough for what is near a condition, which is all that can tie it to one value. */
const STEPS_OF_TRIAL = 2000;
const MOST_COMPARED = 50;

/** Weighs the conditions on a value's way. That is slow, so it is done only where the value would matter. */
export class Judge {
  readonly #solver: Solver;
  readonly #knowledge: Knowledge;
  readonly #guardedOut: GuardedOut;
  #stepsLeft: number;

  constructor(solver: Solver, knowledge: Knowledge, steps: number) {
    this.#solver = solver;
    this.#knowledge = knowledge;
    this.#stepsLeft = steps;
    this.#guardedOut = new GuardedOut(solver, (condition) => {
      const { verdict, metMissingRoute } = this.#try(condition, solver.program.top, new Map(), new Set());
      return metMissingRoute && verdict === 'never';
    });
  }

  verdictOn(fact: Fact, { condition, owner }: Context): Verdict {
    if (this.#stepsLeft <= 0 && fact.from) return 'doubtful';
    const trail = trailOf({
      value: fact.value,
      question: { kind: 'when', condition, value: UNDECIDED, owner },
      frame: this.#solver.program.top,
      from: fact,
    });
    const facts = trail.map((step) => step.fact);
    this.#stepsLeft -= facts.length;
    const suspects = new Set(facts.flatMap(({ value }) => (isSuspect(value, fact.value) ? value : [])));
    const open: [Fact, Condition][] = [];
    let verdict: Verdict = 'always';

    for (const step of trail) {
      const { fact: link } = step;
      verdict = weaker(verdict, this.#verdictOnStep(link));
      if (verdict === 'never') return verdict;
      // In `role !== 'guest' && names[role]`, the key is as good as a condition.
      if (link.question.kind === 'lookup') open.push([link, narrow(undefined, link.question.key, true)]);
      if (link.question.kind !== 'when' || !link.question.condition) continue;
      const choices = choicesAround(step);
      for (let one: Condition | undefined = link.question.condition; one; one = one.outer) {
        const found = this.#try(one, link.frame, choices, suspects).verdict;
        if (found === 'never') return found;
        if (found === 'possibly' && open.length < MOST_COMPARED) open.push([link, one]);
        verdict = weaker(verdict, found);
      }
    }

    if (facts.some(({ question }) => question.kind === 'when' && this.#guardedOut.has(question.owner)))
      return 'never';
    const mayClash = open.some(([step, one], index) =>
      open.slice(0, index).some(([other, two]) => other !== step && areRelated(one, two)),
    );
    return mayClash ? weaker(verdict, 'doubtful') : verdict;
  }

  #verdictOnStep(fact: Fact): Verdict {
    const { question, choice, write } = fact;
    const { effects } = this.#solver;
    if (question.kind === 'join' && halvesDisagree(fact)) return 'never';
    if (write) return effects.hasOneTarget(write) ? 'always' : 'doubtful';

    if (question.kind === 'property' && question.holder.kind === 'instance') {
      const writes = [...effects.writesTo(question.holder, question.key)];
      if (writes.some(({ key = question.key }) => key === question.key)) return 'doubtful';
    }
    if (
      question.kind === 'entries' &&
      [...effects.writesTo(question.holder, undefined)].some(({ removes }) => removes)
    )
      return 'doubtful';
    return choice === 'run-time' ? 'possibly' : (choice ?? 'always');
  }

  #try(
    { test, outcome }: Condition,
    frame: Frame,
    choices: Choices,
    suspects: ReadonlySet<Value>,
  ): { verdict: Verdict; metMissingRoute: boolean } {
    const trial = new Trial(this.#solver, this.#knowledge, choices, suspects, STEPS_OF_TRIAL);
    const { facts } = trial.cell(test, frame);
    const isSettled = trial.solve() && this.#solver.solve();
    // A name that stands in its call is always judged, and takes nothing from the others.
    if (choices.size > 0) this.#stepsLeft -= STEPS_OF_TRIAL - trial.stepsLeft;

    const { usedChoice, metMissingRoute } = trial;
    const values = facts.map(({ value }) => value);
    const found = (verdict: Verdict) => ({ verdict, metMissingRoute });
    const all = (truthy: boolean): boolean =>
      isSettled && values.length > 0 && values.every((value) => isTruthy(value) === truthy);
    // It has nothing to do with this value. A flag that looks fixed may well be switched by code that is not seen.
    if (!usedChoice && !metMissingRoute) return found('possibly');
    if (all(outcome)) return found('always');
    if (all(!outcome)) return found('never');
    const canHold = values.some((value) => isTruthy(value) !== !outcome);
    const isUnclear = metMissingRoute || values.includes(UNDECIDED) || values.includes(TAINTED);
    return found(canHold && !isUnclear ? 'possibly' : 'doubtful');
  }
}

/** The value itself, the strings that it is made of, and what carried them. */
function isSuspect(value: Value, end: Value): boolean {
  if (value.kind !== 'constant') return value.kind === 'instance' && value.term.kind !== 'function';
  return (
    value === end ||
    (end.kind === 'constant' && !!value.place && String(end.value).includes(String(value.value)))
  );
}
