import type { Condition, Func } from '../terms';
import type { Solver } from './solver';
import { remember } from './values';

/** Of callers within callers. */
const DEEPEST = 30;

/** Finds the functions and components that are used only behind tests for routes that do not exist. */
export class GuardedOut {
  readonly #solver: Solver;
  readonly #lacksRoute: (condition: Condition) => boolean;
  readonly #functions = new Map<Func, boolean>();
  readonly #conditions = new Map<Condition, boolean>();

  /** `lacksRoute` tells whether one condition fails for want of a route. */
  constructor(solver: Solver, lacksRoute: (condition: Condition) => boolean) {
    this.#solver = solver;
    this.#lacksRoute = lacksRoute;
  }

  has(func: Func | undefined, depth = 0): boolean {
    if (!func || depth > DEEPEST) return false;
    if (!this.#functions.has(func)) {
      // A circle of callers finds this entry, and stops.
      this.#functions.set(func, false);
      this.#functions.set(func, this.has(func.parent, depth + 1) || this.#hasOnlyGuardedCallers(func, depth));
    }
    return this.#functions.get(func)!;
  }

  #hasOnlyGuardedCallers(func: Func, depth: number): boolean {
    if (func.isOpen) return false;
    const callers = this.#solver.effects.callersOf(func);
    if (!this.#solver.solve()) return false;
    const sites = [...callers].filter(({ owner }) => !isWithin(owner, func));
    return (
      sites.length > 0 &&
      sites.every(({ condition, owner }) => this.#fails(condition) || this.has(owner, depth + 1))
    );
  }

  #fails(innermost: Condition | undefined): boolean {
    for (let condition = innermost; condition; condition = condition.outer) {
      if (remember(this.#conditions, condition, () => this.#lacksRoute(condition))) return true;
    }
    return false;
  }
}

const isWithin = (func: Func | undefined, outer: Func): boolean =>
  !!func && (func === outer || isWithin(func.parent, outer));
