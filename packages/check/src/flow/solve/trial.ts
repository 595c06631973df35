import {
  FALSE,
  UNDECIDED,
  UNKNOWN,
  type Condition,
  type Func,
  type Site,
  type Term,
  type TermOf,
  type Write,
} from '../terms';
import type { Cell, Reason } from './network';
import { applyOperator, blend, booleanOf, isTruthy } from './operators';
import { Solver } from './solver';
import type { Choices } from './trail';
import { isOpaque, TABLE, TAINTED, type Fact, type Instance, type Value } from './values';

/** What is known of the app apart from its sources. */
export interface Knowledge {
  hasRoute(name: string): boolean;
  /** Variables and props that are false, because they say whether a missing route exists. */
  falseFlags: ReadonlySet<string>;
}

/** The arguments of a function with more callers count as unknown, or one layout would bring in every page. */
const MOST_CALLERS = 8;

/** An item that has one of these most likely uses it in place of a route, whatever its value turns out to be. */
const OTHER_TARGET = /^(href|url|to|link|path|action|onClick|children|(is)?external)$/i;

/**
 * Works out a condition for one value's way to a call: each variable on that way holds only what it held there.
 * So `item.external` is asked of the one item whose `name` is on trial.
 */
export class Trial extends Solver {
  /** Whether the answer rests on a variable of the way. */
  usedChoice = false;
  /** Whether it rests on a route that does not exist. */
  metMissingRoute = false;
  readonly #base: Solver;
  readonly #knowledge: Knowledge;
  readonly #choices: Choices;
  /** The value on trial, and the objects and lists that carried it. */
  readonly #suspects: ReadonlySet<Value>;

  constructor(
    base: Solver,
    knowledge: Knowledge,
    choices: Choices,
    suspects: ReadonlySet<Value>,
    steps: number,
  ) {
    super(base.program, steps, base.effects);
    this.#base = base;
    this.#knowledge = knowledge;
    this.#choices = choices;
    this.#suspects = suspects;
  }

  protected override fill(cell: Cell): void {
    const { question: term, frame } = cell;
    const chosen = this.#choices.get(frame)?.get(term);
    if (chosen) {
      this.usedChoice = true;
      return this.add(cell, chosen);
    }
    const name = (term.kind === 'variable' && term.name) || (term.kind === 'member' && term.key);
    if (name && this.#knowledge.falseFlags.has(name)) {
      this.metMissingRoute = true;
      return this.add(cell, FALSE);
    }

    if (term.kind === 'when') this.#fillWhen(cell, term.condition, term.value);
    else if (term.kind === 'test') this.#fillTest(cell, term);
    else super.fill(cell);
  }

  override add(cell: Cell, value: Value, reason?: Reason): void {
    const { question } = cell;
    const isOtherTarget =
      value === UNKNOWN &&
      question.kind === 'property' &&
      this.#suspects.has(question.holder) &&
      OTHER_TARGET.test(question.key);
    super.add(cell, isOtherTarget ? TAINTED : value, reason);
  }

  override eachWrite(holder: Instance, key: string | undefined, listener: (write: Write) => void): void {
    const writes = this.effects.writesTo(holder, key);
    this.#base.solve();
    writes.forEach((write) => listener(write));
  }

  protected override eachCaller(func: Func, listener: (site: Site) => void): ReadonlySet<Site> {
    const sites = this.effects.callersOf(func);
    this.#base.solve();
    const tried = sites.size > MOST_CALLERS ? new Set<Site>() : sites;
    tried.forEach((site) => listener(site));
    return tried;
  }

  override memberOfOther(holder: Value, key: string): Value {
    if (holder === UNKNOWN && key === 'routes') return TABLE;
    // A list that carried the value is not empty, and its length says nothing of the value.
    if (holder.kind === 'instance' && key === 'length' && this.#suspects.has(holder)) return UNKNOWN;
    return this.#blend(holder);
  }

  protected override callOther(cell: Cell, { args }: TermOf<'call'>, callee: Value): void {
    if (args.items.length === 0) this.add(cell, this.#blend(callee));
    for (const item of args.items)
      this.each(item, cell.frame, ({ value }) => this.add(cell, this.#blend(callee, value)));
  }

  protected override join(term: TermOf<'join'>, left: Value, right: Value): Value | undefined {
    return isOpaque(left) || isOpaque(right) ? this.#blend(left, right) : super.join(term, left, right);
  }

  protected override lookUp(cell: Cell, object: Fact, key: Fact): void {
    if (object.value === TABLE) this.add(cell, this.#has(key.value));
    else if (isOpaque(object.value)) this.add(cell, this.#blend(object.value, key.value));
    else super.lookUp(cell, object, key);
  }

  #blend(...values: Value[]): Value {
    return blend(...values.map((value) => (this.#suspects.has(value) ? TAINTED : value)));
  }

  #has(name: Value): Value {
    if (name.kind !== 'constant') return blend(name);
    const exists = this.#knowledge.hasRoute(String(name.value));
    this.metMissingRoute ||= !exists;
    return booleanOf(exists);
  }

  #fillWhen(cell: Cell, condition: Condition | undefined, value: Term): void {
    if (!condition) return this.feed(cell, value, cell.frame);
    let isOpen = false;
    this.each(condition.test, cell.frame, ({ value: result }) => {
      if (result === UNDECIDED || result === TAINTED) return this.add(cell, result);
      if (isOpen || isTruthy(result) === !condition.outcome) return;
      isOpen = true;
      this.#fillWhen(cell, condition.outer, value);
    });
  }

  #fillTest(cell: Cell, { operator, operands: [left, right] }: TermOf<'test'>): void {
    const apply = (a: Value, b: Value): void => {
      if (operator === 'has' || (operator === 'in' && b === TABLE)) return this.add(cell, this.#has(a));
      if (operator === 'in' && a.kind === 'constant' && b.kind === 'instance') {
        return this.each(this.program.property(b, String(a.value)), b.frame, ({ value }) =>
          this.add(cell, booleanOf(value.kind !== 'constant' || value.value !== undefined)),
        );
      }
      this.add(cell, applyOperator(operator, a, b) ?? this.#blend(a, b));
    };
    if (right) this.eachPair(left!, right, cell.frame, (a, b) => apply(a.value, b.value));
    else this.each(left!, cell.frame, ({ value }) => apply(value, value));
  }
}
