// What is kept of a file's syntax: where each value comes from, with all else left out.

/** Known only at run time. */
export const UNKNOWN = { kind: 'unknown' } as const;
/** Fixed by the sources, but not worked out here, such as a loop's index. */
export const UNDECIDED = { kind: 'undecided' } as const;

export interface Place {
  module: Module;
  offset: number;
}

export interface Constant {
  kind: 'constant';
  value: string | number | boolean | null | undefined;
  place?: Place;
}

export interface Variable {
  kind: 'variable';
  name: string;
  owner: Func | undefined;
  sources: Term[];
}

/** A function, a class or a component. A component's props are its first argument. */
export interface Func {
  kind: 'function';
  name: string | undefined;
  parent: Func | undefined;
  arguments: Arguments;
  returns: Term[];
  /** It may have callers that cannot be found, as a method or a callback may. */
  isOpen: boolean;
}

export interface Arguments {
  kind: 'arguments';
  owner: Func;
}

/** With no `key`, the key is computed. */
export type Part = { key: Constant | undefined; value: Term } | { spread: Term; omits?: string[] };

export interface ObjectTerm {
  kind: 'object';
  parts: Part[];
  /** Vue's `ref()` or `computed()`. */
  isRef?: boolean;
}

export interface ListTerm {
  kind: 'list';
  items: Term[];
  /** This many items stand at their own index. Each later one stands for any number. */
  exact: number;
}

/** A test with the outcome that it must have, and the conditions around it. */
export interface Condition {
  test: Term;
  outcome: boolean;
  outer: Condition | undefined;
}

export type Term =
  | typeof UNKNOWN
  | typeof UNDECIDED
  | Constant
  | Variable
  | Func
  | Arguments
  | ObjectTerm
  | ListTerm
  | { kind: 'import'; importer: Module; specifier: string }
  /** A Vue component that a template uses without an import. */
  | { kind: 'component'; name: string }
  | { kind: 'member'; object: Term; key: string }
  | { kind: 'lookup'; object: Term; key: Term }
  /** Each `[key, value]` of a list or an object. */
  | { kind: 'entry'; source: Term }
  | { kind: 'call'; callee: Term; args: ListTerm }
  | { kind: 'either'; options: Term[] }
  /** With an `owner`, it stands in that function. */
  | { kind: 'when'; condition: Condition | undefined; value: Term; owner?: Func }
  /** The value may be replaced before it is read. */
  | { kind: 'doubtful'; value: Term }
  | { kind: 'join'; left: Term; right: Term }
  | { kind: 'unref'; value: Term }
  /** The value, or each item if it is a list. */
  | { kind: 'flat'; value: Term }
  /** An operator of JavaScript, a method such as `isArray` or `startsWith`, or `has` for whether a route exists. */
  | { kind: 'test'; operator: string; operands: Term[] };

export type TermOf<Kind extends Term['kind']> = Extract<Term, { kind: Kind }>;

/** What must hold for a place in a file to run. */
export interface Context {
  condition: Condition | undefined;
  owner: Func | undefined;
}

/** A call, or a tag. A function that is handed to other code counts as called there with unknown arguments. */
export interface Site extends Context {
  callee: Term;
  args: Term;
  /** The name of the functions that it may call, the function itself, or nothing if the name does not tell. */
  label: string | Func | undefined;
}

/** `target.key = value`. With no `key`, it is computed, or the value is added to a list. */
export interface Write {
  target: Term;
  key: string | undefined;
  value: Term;
  /** It may take items out of a list. */
  removes?: boolean;
}

export interface Module {
  exports: Map<string, Term>;
  /** Each `export * from`. */
  reexports: Term[];
  /** The imports of which any export may be called unseen. */
  opened: string[];
  /** Each `app.component(name, …)`. */
  components: Map<string, Term>;
  sites: Site[];
  writes: Write[];
}

export const emptyModule = (): Module => ({
  exports: new Map(),
  reexports: [],
  opened: [],
  components: new Map(),
  sites: [],
  writes: [],
});

export const constant = (value: Constant['value'], place?: Place): Constant => ({
  kind: 'constant',
  value,
  place,
});
export const UNDEFINED: Constant = constant(undefined);
export const NULL: Constant = constant(null);
export const TRUE: Constant = constant(true);
export const FALSE: Constant = constant(false);

export const member = (object: Term, key: string): Term => ({ kind: 'member', object, key });
export const either = (...options: Term[]): Term => ({ kind: 'either', options });
export const doubtful = (value: Term): Term => ({ kind: 'doubtful', value });
export const test = (operator: string, ...operands: Term[]): Term => ({ kind: 'test', operator, operands });
export const entryOf = (source: Term): Term => ({ kind: 'entry', source });
export const itemOf = (source: Term): Term => member(entryOf(source), '1');
export const flattened = (value: Term): Term => ({ kind: 'flat', value });
export const tuple = (...items: Term[]): ListTerm => ({ kind: 'list', items, exact: items.length });
export const listOf = (...items: Term[]): ListTerm => ({ kind: 'list', items, exact: 0 });
export const call = (callee: Term, args: ListTerm = tuple()): Term => ({ kind: 'call', callee, args });

export const under = (condition: Condition | undefined, value: Term): Term =>
  condition ? { kind: 'when', condition, value } : value;

export const when = (tested: Term, outcome: boolean, value: Term): Term =>
  under(narrow(undefined, tested, outcome), value);

export const withDefault = (
  value: Term,
  fallback: Term,
  missing: Term = test('===', value, UNDEFINED),
): Term => either(when(missing, false, value), when(missing, true, fallback));

export function narrow(outer: Condition | undefined, tested: Term, outcome: boolean): Condition {
  return tested.kind === 'test' && tested.operator === '!'
    ? narrow(outer, tested.operands[0]!, !outcome)
    : { test: tested, outcome, outer };
}

export function newFunction(name: string | undefined, parent: Func | undefined, isOpen: boolean): Func {
  const func: Func = { kind: 'function', name, parent, isOpen, returns: [], arguments: undefined! };
  func.arguments = { kind: 'arguments', owner: func };
  return func;
}
