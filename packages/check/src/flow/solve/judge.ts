import { UNDECIDED, type Condition, type Context, type Func } from '../terms';
import { isTruthy } from './operators';
import { areRelated } from './related-conditions';
import type { Solver } from './solver';
import { halvesDisagree, Trail, type Choices } from './trail';
import { Trial, type Knowledge } from './trial';
import { TAINTED, type Fact, type Frame, type Value } from './values';

/** Whether a value gets to its call. With `possibly`, that depends on something known only at run time. */
export type Verdict = 'never' | 'doubtful' | 'possibly' | 'always';

const RANKS: Verdict[] = ['never', 'doubtful', 'possibly', 'always'];
const weaker = (a: Verdict, b: Verdict): Verdict => (RANKS.indexOf(a) < RANKS.indexOf(b) ? a : b);
export const stronger = (a: Verdict, b: Verdict): Verdict => (weaker(a, b) === a ? b : a);

const STEPS_OF_TRIAL = { least: 500, most: 30_000 };
/** Of callers within callers, in the search for a guard. */
const DEEPEST_CALLER = 30;
const MOST_COMPARED = 50;

/** Weighs the conditions on a value's way. That is slow, so it is done only where the value would matter. */
export class Judge {
  readonly #solver: Solver;
  readonly #knowledge: Knowledge;
  readonly #guardedOut = new Map<Func, boolean>();
  readonly #failing = new Map<Condition, boolean>();
  #stepsLeft: number;

  constructor(solver: Solver, knowledge: Knowledge, steps: number) {
    this.#solver = solver;
    this.#knowledge = knowledge;
    this.#stepsLeft = steps;
  }

  verdictOn(fact: Fact, { condition, owner }: Context): Verdict {
    if (this.#stepsLeft <= 0 && fact.from) return 'doubtful';
    const trail = new Trail({
      value: fact.value,
      question: { kind: 'when', condition, value: UNDECIDED, owner },
      frame: this.#solver.program.top,
      from: fact,
    });
    const { facts } = trail;
    this.#stepsLeft -= facts.length;
    const suspects = new Set(facts.flatMap(({ value }) => (isSuspect(value, fact.value) ? value : [])));
    const open: [Fact, Condition][] = [];
    let verdict: Verdict = 'always';

    for (const step of facts) {
      verdict = weaker(verdict, this.#verdictOnStep(step));
      if (verdict === 'never') return verdict;
      if (step.question.kind !== 'when' || !step.question.condition) continue;
      const choices = trail.choicesAround(step);
      for (let one: Condition | undefined = step.question.condition; one; one = one.outer) {
        const found = this.#try(one, step.frame, choices, suspects).verdict;
        if (found === 'never') return found;
        if (found === 'possibly' && open.length < MOST_COMPARED) open.push([step, one]);
        verdict = weaker(verdict, found);
      }
    }

    if (facts.some(({ question }) => question.kind === 'when' && this.#isGuardedOut(question.owner)))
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
    const steps = Math.max(STEPS_OF_TRIAL.least, Math.min(STEPS_OF_TRIAL.most, this.#stepsLeft));
    const trial = new Trial(this.#solver, this.#knowledge, choices, suspects, steps);
    const { facts } = trial.cell(test, frame);
    const isSettled = trial.solve() && this.#solver.solve();
    this.#stepsLeft -= steps - trial.stepsLeft;

    const { usedChoice, metMissingRoute } = trial;
    const values = facts.map(({ value }) => value);
    const found = (verdict: Verdict) => ({ verdict, metMissingRoute });
    const all = (truthy: boolean): boolean =>
      isSettled && values.length > 0 && values.every((value) => isTruthy(value) === truthy);
    // It has nothing to do with this value. A flag that looks fixed may well be switched by code that is not seen.
    if (!usedChoice && !metMissingRoute) return found('possibly');
    if (all(outcome)) return found('always');
    if (all(!outcome)) return found('never');
    const isUnclear =
      !isSettled || values.length === 0 || values.includes(UNDECIDED) || values.includes(TAINTED);
    return found(isUnclear || metMissingRoute ? 'doubtful' : 'possibly');
  }

  /** Whether a function or a component is used only behind tests for routes that do not exist. */
  #isGuardedOut(func: Func | undefined, depth = 0): boolean {
    if (!func || depth > DEEPEST_CALLER) return false;
    if (!this.#guardedOut.has(func)) {
      // A circle of callers finds this entry, and stops.
      this.#guardedOut.set(func, false);
      this.#guardedOut.set(
        func,
        this.#isGuardedOut(func.parent, depth + 1) || this.#hasOnlyGuardedCallers(func, depth),
      );
    }
    return this.#guardedOut.get(func)!;
  }

  #hasOnlyGuardedCallers(func: Func, depth: number): boolean {
    if (func.isOpen) return false;
    const callers = this.#solver.effects.callersOf(func);
    if (!this.#solver.solve()) return false;
    const sites = [...callers].filter(({ owner }) => !isWithin(owner, func));
    return (
      sites.length > 0 &&
      sites.every(
        ({ condition, owner }) => this.#lacksRoute(condition) || this.#isGuardedOut(owner, depth + 1),
      )
    );
  }

  #lacksRoute(innermost: Condition | undefined): boolean {
    for (let condition = innermost; condition; condition = condition.outer) {
      if (!this.#failing.has(condition)) {
        const { verdict, metMissingRoute } = this.#try(
          condition,
          this.#solver.program.top,
          new Map(),
          new Set(),
        );
        this.#failing.set(condition, metMissingRoute && verdict === 'never');
      }
      if (this.#failing.get(condition)) return true;
    }
    return false;
  }
}

const isWithin = (func: Func | undefined, outer: Func): boolean =>
  !!func && (func === outer || isWithin(func.parent, outer));

/** The value itself, the strings that it is made of, and what carried them. */
function isSuspect(value: Value, end: Value): boolean {
  if (value.kind !== 'constant') return value.kind === 'instance' && value.term.kind !== 'function';
  return (
    value === end ||
    (end.kind === 'constant' && !!value.place && String(end.value).includes(String(value.value)))
  );
}
