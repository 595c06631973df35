import {
  UNDECIDED,
  UNDEFINED,
  UNKNOWN,
  type Func,
  type Site,
  type Term,
  type TermOf,
  type Write,
} from '../terms';
import { fillEntries, fillProperty } from './containers';
import { Effects } from './effects';
import { join } from './join';
import { Network, type Cell } from './network';
import type { Program } from './program';
import {
  isJoined,
  isOpaque,
  type Fact,
  type Frame,
  type Instance,
  type Question,
  type Value,
} from './values';

/** Calls within calls. Deeper than this, a result counts as unknown. */
const DEEPEST_CALL = 8;

/** Finds every value that a term can have, whatever the conditions on the way. It looks only at what it is asked. */
export class Solver extends Network {
  readonly program: Program;
  readonly effects: Effects;
  readonly #awaitingCallers: [Cell, ReadonlySet<Site>][] = [];

  constructor(program: Program, steps: number, effects?: Effects) {
    super(steps);
    this.program = program;
    this.effects = effects ?? new Effects(program, this);
  }

  /** Whether every cell has all of its values. */
  solve(): boolean {
    while (this.settle() && this.#awaitingCallers.length > 0) {
      // What nothing in the sources calls is called from outside them, as a page is.
      for (const [cell, callers] of this.#awaitingCallers.splice(0))
        if (callers.size === 0) this.add(cell, UNKNOWN);
    }
    return this.stepsLeft > 0;
  }

  override cell(question: Question, frame: Frame): Cell {
    return super.cell(question, homeOf(question, frame));
  }

  protected fill(cell: Cell): void {
    const { question: term, frame } = cell;
    switch (term.kind) {
      case 'unknown':
      case 'undecided':
      case 'constant':
        return this.add(cell, term);
      case 'object':
      case 'list':
      case 'function':
        return this.add(cell, frame.instance(term));
      case 'variable':
        return this.#feedAll(cell, term.sources.length > 0 ? term.sources : [UNKNOWN]);
      case 'either':
        return this.#feedAll(cell, term.options);
      case 'when':
        return this.feed(cell, term.value, frame);
      case 'doubtful':
        return this.feed(cell, term.value, frame, { choice: 'doubtful' });
      case 'test':
        return this.add(cell, UNDECIDED);
      case 'import':
        return this.add(cell, this.program.imported(term.importer, term.specifier) ?? UNKNOWN);
      case 'component':
        return this.feed(cell, this.program.component(term.name), this.program.top);
      case 'arguments':
        return this.#fillArguments(cell, term.owner);
      case 'member':
        return this.each(term.object, frame, (via) => this.#feedMember(cell, via, term.key));
      case 'lookup':
        return this.eachPair(term.object, term.key, frame, (object, key) => this.lookUp(cell, object, key));
      case 'entry':
        return this.each(term.source, frame, (via) => this.feedEntries(cell, via));
      case 'unref':
      case 'flat':
        return this.each(term.value, frame, (from) => this.#unwrap(cell, term.kind, from));
      case 'call':
        return this.each(term.callee, frame, (via) => this.#call(cell, term, via));
      case 'join':
        return this.eachPair(term.left, term.right, frame, (from, via) => {
          const value = this.join(term, from.value, via.value);
          if (value) this.add(cell, value, { from, via });
        });
      case 'property':
        return fillProperty(cell, term, this);
      case 'entries':
        return fillEntries(cell, term, this);
    }
  }

  eachWrite(holder: Instance, key: string | undefined, listener: (write: Write) => void): void {
    this.effects.writesTo(holder, key, listener);
  }

  /** A member that no literal of the sources holds, such as a string's `length`. */
  memberOfOther(...[holder]: [holder: Value, key: string]): Value {
    return isOpaque(holder) ? holder : UNDECIDED;
  }

  feedEntries(cell: Cell, via: Fact): void {
    const { value } = via;
    if (value.kind === 'instance') this.feed(cell, this.program.entries(value), value.frame, { via });
    else if (value.kind !== 'constant' || value.value) this.add(cell, isOpaque(value) ? value : UNKNOWN);
  }

  protected eachCaller(func: Func, listener: (site: Site) => void): ReadonlySet<Site> {
    return this.effects.callersOf(func, listener);
  }

  protected callOther(...[cell]: [cell: Cell, term: TermOf<'call'>, callee: Value]): void {
    this.add(cell, UNKNOWN);
  }

  protected join(term: TermOf<'join'>, left: Value, right: Value): Value | undefined {
    return join(term, left, right);
  }

  protected lookUp(cell: Cell, object: Fact, key: Fact): void {
    const { value } = key;
    if (value.kind === 'constant' && !(isJoined(value) && value.isPartial)) {
      return this.#feedMember(
        cell,
        { ...object, from: object, via: key, question: UNKNOWN },
        String(value.value),
      );
    }
    if (object.value.kind !== 'instance') return this.add(cell, UNKNOWN);
    const choice = value === UNKNOWN ? 'run-time' : 'doubtful';
    this.#feedItems(cell, object, choice);
  }

  #feedAll(cell: Cell, terms: Term[]): void {
    for (const term of terms) this.feed(cell, term, cell.frame);
  }

  #feedMember(cell: Cell, via: Fact, key: string): void {
    const { value } = via;
    if (value.kind === 'instance' || value.kind === 'namespace') {
      this.feed(cell, this.program.property(value, key), this.program.top, { via });
    } else if (value.kind === 'constant' && !value.place) {
      this.add(cell, value.value === undefined ? value : UNDEFINED, { from: via });
    } else {
      this.add(cell, this.memberOfOther(value, key));
    }
  }

  #feedItems(cell: Cell, holder: Fact, choice?: Fact['choice']): void {
    const instance = holder.value as Instance;
    this.each(this.program.entries(instance), instance.frame, (entry) => {
      this.#feedMember(cell, { ...entry, from: entry, via: holder, question: UNKNOWN, choice }, '1');
    });
  }

  #unwrap(cell: Cell, kind: 'unref' | 'flat', from: Fact): void {
    const term = from.value.kind === 'instance' ? from.value.term : undefined;
    if (kind === 'flat' && term?.kind === 'list') this.#feedItems(cell, from);
    else if (kind === 'unref' && term?.kind === 'object' && term.isRef) this.#feedMember(cell, from, 'value');
    else this.add(cell, from.value, { from });
  }

  #fillArguments(cell: Cell, func: Func): void {
    const { frame } = cell;
    if (frame.func === func) return frame.args.forEach((args) => this.add(cell, args));
    if (func.isOpen) this.add(cell, UNKNOWN);
    const callers = this.eachCaller(func, ({ condition, args, owner }) =>
      this.feed(cell, { kind: 'when', condition, value: args, owner }, frame),
    );
    this.#awaitingCallers.push([cell, callers]);
  }

  #call(cell: Cell, term: TermOf<'call'>, via: Fact): void {
    const { frame } = cell;
    const callee = via.value;
    if (callee.kind !== 'instance' || callee.term.kind !== 'function' || frame.depth >= DEEPEST_CALL) {
      return this.callOther(cell, term, callee);
    }
    const inner = frame.enter(term, callee);
    const args = frame.instance(term.args);
    if (inner.args.size > 0 && !inner.args.has(args)) this.add(this.cell(callee.term.arguments, inner), args);
    inner.args.add(args);
    for (const result of callee.term.returns) this.feed(cell, result, inner, { via });
  }
}

/** The frame in which a question has its answer, so that it is worked out once. */
function homeOf(question: Question, frame: Frame): Frame {
  switch (question.kind) {
    case 'variable':
    case 'arguments':
      return frame.of(question.owner);
    case 'property':
    case 'entries':
    case 'import':
    case 'constant':
      return frame.of(undefined);
    default:
      return frame;
  }
}
