import { below, isFunctionType, startOf, type Node, type Path } from '../../parse/tree';
import type { Binding } from '../../scope/binding';
import {
  constant,
  emptyModule,
  newFunction,
  UNKNOWN,
  type Constant,
  type Context,
  type Func,
  type Module,
  type Site,
  type Term,
  type Variable,
} from '../terms';
import { Conditions } from './conditions';
import { destinationOf } from './destination';

/** How the parts of the reader reach each other. */
export interface Readers {
  expression(path: Path, reader: Reader): Term;
  /** The value of a variable that no statement declares: an import, or a member of a component. */
  binding(binding: Binding, name: string, reader: Reader): Term | undefined;
  /** Whether a call asks if a route exists. */
  asksForRoute(call: Path): boolean;
  /** Whether an import names a file of the app. */
  isSource(specifier: string): boolean;
}

export const isClass = ({ type }: Pick<Node, 'type'>): boolean =>
  type === 'ClassDeclaration' || type === 'ClassExpression';

/** The terms of one file, each made once. */
export class Reader {
  readonly module: Module = emptyModule();
  readonly program: Path;
  readonly language: string;
  readonly readers: Readers;
  /** In a Vue or Svelte file, the file itself. */
  readonly component: Func | undefined;
  readonly conditions: Conditions = new Conditions((path) => this.term(path));
  readonly #terms = new Map<Node, Term>();
  readonly #functions = new Map<Node, Func>();
  readonly #imports = new Set<Variable>();
  readonly #variables = new Map<Binding, Variable>();

  constructor(program: Path, language: string, readers: Readers) {
    this.program = program;
    this.language = language;
    this.readers = readers;
    this.component = /^(vue|svelte)$/.test(language) ? newFunction(undefined, undefined, false) : undefined;
  }

  term(path: Path): Term {
    if (path.type === 'Identifier' || path.type === 'Literal') return this.readers.expression(path, this);
    let term = this.#terms.get(path.node);
    if (!term) this.#terms.set(path.node, (term = this.readers.expression(path, this)));
    return term;
  }

  child(parent: Path, node: Node): Term {
    return this.term(below(parent, node));
  }

  constantAt(node: Node, value: Constant['value']): Constant {
    return constant(value, { module: this.module, offset: startOf(node) });
  }

  variable(binding: Binding, name: string): Variable {
    let variable = this.#variables.get(binding);
    if (!variable) {
      this.#variables.set(binding, (variable = { kind: 'variable', name, owner: undefined, sources: [] }));
      if (binding.module !== undefined) this.#imports.add(variable);
      const source = this.readers.binding(binding, name, this);
      if (source) variable.sources = [source];
    }
    return variable;
  }

  /** A variable that the source does not name. All that is read from it is read from one and the same value. */
  hold(value: Term, path: Path): Variable {
    return { kind: 'variable', name: '', owner: this.ownerOf(path), sources: [value] };
  }

  functionAt(path: Path): Func {
    let func = this.#functions.get(path.node);
    if (!func) {
      const { name, isFollowed } = destinationOf(path, this.language);
      func = newFunction(name, path.parent && this.ownerOf(path.parent), !isFollowed);
      this.#functions.set(path.node, func);
    }
    return func;
  }

  /** The function or class at or around `start`. */
  ownerOf(start: Path): Func | undefined {
    for (let path: Path | undefined = start; path; path = path.parent) {
      if (isFunctionType(path.type) || isClass(path)) return this.functionAt(path);
    }
    return this.component;
  }

  contextOf(path: Path): Context {
    return { condition: this.conditions.around(path), owner: this.ownerOf(path) };
  }

  addSite(path: Path, callee: Term, args: Term, label: Site['label']): void {
    if (this.#isForeign(callee)) return;
    const { condition, owner } = this.contextOf(path);
    this.module.sites.push({ callee, args, label, condition, owner });
  }

  /** A global, or a package's export, is never a function of the sources. */
  #isForeign(term: Term): boolean {
    if (term.kind === 'member') return this.#isForeign(term.object);
    if (term.kind === 'unref') return this.#isForeign(term.value);
    if (term.kind === 'import') return !this.readers.isSource(term.specifier);
    return (
      term === UNKNOWN ||
      (term.kind === 'variable' && this.#imports.has(term) && this.#isForeign(term.sources[0]!))
    );
  }
}
