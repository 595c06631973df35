import type { Constant, Func, ListTerm, Module, ObjectTerm, Term, UNDECIDED, UNKNOWN, Write } from '../terms';

/** One call of a function. The top frame stands for any call of any function. */
export class Frame {
  readonly func: Func | undefined;
  /** The frame that the function was made in, which holds the variables around it. */
  readonly closure: Frame | undefined;
  readonly caller: Frame | undefined;
  readonly depth: number;
  /** More than one if the function calls itself. */
  readonly args: Set<Instance> = new Set();
  readonly #instances = new Map<Term, Instance>();
  readonly #calls = new Map<Term, Map<Instance, Frame>>();

  constructor(callee?: Instance, caller?: Frame) {
    this.func = callee?.term as Func | undefined;
    this.closure = callee?.frame;
    this.caller = caller;
    this.depth = caller ? caller.depth + 1 : 0;
  }

  /** The frame that holds the variables of `owner`. */
  of(owner: Func | undefined): Frame {
    return this.func === owner || !this.closure ? this : this.closure.of(owner);
  }

  instance(term: Instance['term']): Instance {
    return remember(this.#instances, term, () => ({ kind: 'instance', term, frame: this }));
  }

  /** The frame in which `callee` runs when `site` calls it from this one. */
  enter(site: Term, callee: Instance): Frame {
    return (
      this.#running(callee.term) ??
      remember(
        remember(this.#calls, site, () => new Map()),
        callee,
        () => new Frame(callee, this),
      )
    );
  }

  #running(func: Term): Frame | undefined {
    return this.func === func ? this : this.caller && this.caller.#running(func);
  }
}

/** An object, a list or a function, with the frame that it was made in. */
export interface Instance {
  kind: 'instance';
  term: ObjectTerm | ListTerm | Func;
  frame: Frame;
}

/** A string that was put together. */
export interface Joined extends Constant {
  value: string;
  /** It has `*` for each part that is only known at run time. */
  isPartial: boolean;
  /** The strings that went into it, but for those that stand in the expression itself. */
  parts: Constant[];
  joins: Term[];
}

export interface Namespace {
  kind: 'namespace';
  module: Module;
}

/** Worked out from the string on trial, in a way that is not followed. */
export const TAINTED = { kind: 'tainted' } as const;
/** `Ziggy.routes` */
export const TABLE = { kind: 'table' } as const;

export type Value =
  | Constant
  | Joined
  | Instance
  | Namespace
  | typeof UNKNOWN
  | typeof UNDECIDED
  | typeof TAINTED
  | typeof TABLE;

/** One member of one instance. */
export interface Property {
  kind: 'property';
  holder: Instance | Namespace;
  key: string;
}

/** Each `[key, value]` of one instance. */
export interface Entries {
  kind: 'entries';
  holder: Instance;
}

/** What a solver can be asked for. */
export type Question = Term | Property | Entries;

/** That a question has this value, and why. */
export interface Fact {
  value: Value;
  question: Question;
  frame: Frame;
  /** The fact whose value this one takes over. */
  from?: Fact;
  /** What else it rests on, such as the object whose member it is. */
  via?: Fact;
  /** It was one of several, picked by a key that is only known at run time, or in a way that is not followed. */
  choice?: 'run-time' | 'doubtful';
  /** The assignment or `push` that put it there. */
  write?: Write;
}

export const isJoined = (value: Value): value is Joined => 'joins' in value;

export const isOpaque = ({ kind }: Value): boolean =>
  kind !== 'constant' && kind !== 'instance' && kind !== 'namespace';

export function remember<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
