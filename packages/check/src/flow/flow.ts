import { Judge, stronger, type Verdict } from './solve/judge';
import { MOST_WAYS } from './solve/network';
import { Program, type File } from './solve/program';
import { Solver } from './solve/solver';
import type { Knowledge } from './solve/trial';
import { isJoined, remember, type Fact, type Value } from './solve/values';
import type { Constant, Context, Place, Term } from './terms';

export type { Verdict };

/** Work grows with the app and no faster, however its helpers call each other. Real apps need a small part of it. */
const STEPS = { atLeast: 500_000, perFile: 200 };

/** A judge's steps leave nothing behind, so it may take more of them. */
const JUDGE_SHARE = 4;

/** A string that can reach a call. */
export interface Name {
  /** If it `isPartial`, with `*` for each part that is only known at run time. */
  text: string;
  isPartial: boolean;
  place: Place;
  /** If it was put together, the strings that came from elsewhere. */
  parts: Constant[];
  ways: Fact[];
}

export interface Followed {
  names: Name[];
  /** False if the term may also have values that are not known. */
  isComplete: boolean;
  /** False if the steps ran out first. */
  isSettled: boolean;
  /** The ways of each `undefined`, `null`, `false` or `''`. */
  blanks: Fact[][];
}

/** Follows strings to the calls of an app. */
export class Flow {
  readonly #solver: Solver;
  readonly #judge: Judge;

  constructor(files: File[], knowledge: Knowledge) {
    const steps = STEPS.atLeast + STEPS.perFile * files.length;
    this.#solver = new Solver(new Program(files), steps);
    this.#judge = new Judge(this.#solver, knowledge, steps * JUDGE_SHARE);
  }

  /** They are followed side by side, so that a flow which is too long takes nothing from a short one. */
  follow(terms: Term[]): (term: Term) => Followed {
    const { top } = this.#solver.program;
    for (const term of terms) if (term.kind !== 'constant') this.#solver.cell(term, top);
    const isSettled = this.#solver.solve();

    return (term) =>
      term.kind === 'constant'
        ? sort([{ value: term, question: term, frame: top }], true)
        : sort(this.#solver.cell(term, top).facts, isSettled);
  }

  /** Whether `undefined` or another blank may get to a call in this context. */
  mayBeBlank(term: Term, { blanks }: Followed, context: Context): boolean {
    // In `item.active && current(item.active)` none does, by however many ways it comes.
    const value = term.kind === 'flat' ? term.value : term;
    for (let condition = context.condition; condition; condition = condition.outer) {
      if (condition.outcome && isSameRead(condition.test, value)) return false;
    }
    return blanks.some((ways) => this.verdictOn(ways, context) !== 'never');
  }

  /** Whether a value gets to a call in this context, by the best of its ways. */
  verdictOn(ways: Fact[], context: Context): Verdict {
    const best = ways.map((way) => this.#judge.verdictOn(way, context)).reduce(stronger);
    // It may have further ways, which were not kept.
    return best === 'never' && ways.length >= MOST_WAYS ? 'doubtful' : best;
  }
}

function isSameRead(a: Term, b: Term): boolean {
  if (a.kind === 'member' && b.kind === 'member') return a.key === b.key && isSameRead(a.object, b.object);
  return a.kind === 'unref' && b.kind === 'unref' ? isSameRead(a.value, b.value) : a === b;
}

function sort(facts: Fact[], isSettled: boolean): Followed {
  const byValue = new Map<Value, Fact[]>();
  for (const fact of facts) remember(byValue, fact.value, () => []).push(fact);
  const followed: Followed = { names: [], blanks: [], isSettled, isComplete: isSettled && facts.length > 0 };

  for (const [value, ways] of byValue) {
    if (value.kind === 'constant' && !value.value) {
      followed.blanks.push(ways);
    } else if (value.kind === 'constant' && value.place) {
      const { isPartial = false, parts = [] } = isJoined(value) ? value : {};
      followed.names.push({ text: String(value.value), isPartial, place: value.place, parts, ways });
    } else {
      followed.isComplete = false;
    }
  }
  return followed;
}
