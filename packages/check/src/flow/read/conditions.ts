import type * as ES from 'estree';
import { below, unwrap, type Node, type Path } from '../../parse/tree';
import { either, narrow, test, TRUE, when, type Condition, type Term } from '../terms';

type Found = Condition | undefined;

const BRANCHES = new Set([
  'IfStatement',
  'ConditionalExpression',
  'LogicalExpression',
  'BlockStatement',
  'SwitchStatement',
  'SwitchCase',
]);

/** Finds the conditions that must hold for a place in one file to run. */
export class Conditions {
  readonly #termOf: (path: Path) => Term;
  /** By the child of a node that branches. */
  readonly #known = new Map<Node, Found>();

  constructor(termOf: (path: Path) => Term) {
    this.#termOf = termOf;
  }

  around(start: Path): Found {
    let path = start;
    while (path.parent && !BRANCHES.has(path.parent.type)) path = path.parent;
    if (!path.parent) return undefined;
    if (!this.#known.has(path.node)) this.#readBranches(path.parent);
    return this.#known.has(path.node) ? this.#known.get(path.node) : this.around(path.parent);
  }

  /** `outer`, and all that is known once the test at `path` has come out as `outcome`. */
  after(outer: Found, path: Path, outcome: boolean): Condition {
    const node = unwrap(path.node);
    if (node.type === 'UnaryExpression' && node.operator === '!') {
      return this.after(outer, below(path, node.argument), !outcome);
    }
    if (node.type === 'LogicalExpression' && node.operator === (outcome ? '&&' : '||')) {
      return this.after(this.after(outer, below(path, node.left), outcome), below(path, node.right), outcome);
    }
    return narrow(outer, this.#termOf(path), outcome);
  }

  #readBranches(path: Path): void {
    const { node } = path;
    const outer = this.around(path);
    switch (node.type) {
      case 'IfStatement':
      case 'ConditionalExpression':
        this.#known.set(node.test, outer);
        this.#known.set(node.consequent, this.after(outer, below(path, node.test), true));
        if (node.alternate) this.#known.set(node.alternate, this.after(outer, below(path, node.test), false));
        break;
      case 'LogicalExpression':
        this.#known.set(node.left, outer);
        this.#known.set(node.right, this.after(outer, below(path, node.left), node.operator === '&&'));
        break;
      case 'BlockStatement':
        this.#readStatements(path, node.body, outer);
        break;
      case 'SwitchCase':
        this.#readStatements(path, node.consequent, outer);
        break;
      case 'SwitchStatement':
        this.#readCases(path, node, outer);
    }
  }

  /** Each `if (…) return` is a condition of all that follows it. */
  #readStatements(path: Path, statements: Node[], outer: Found): void {
    let condition = outer;
    for (const statement of statements) {
      this.#known.set(statement, condition);
      let step = below<Node>(path, statement);
      while (step.node.type === 'IfStatement') {
        const { test: tested, consequent, alternate } = step.node;
        const leavesIfTrue = alwaysLeaves(consequent);
        if (leavesIfTrue || alwaysLeaves(alternate))
          condition = this.after(condition, below(step, tested), !leavesIfTrue);
        if (!leavesIfTrue || !alternate) break;
        step = below(step, alternate);
      }
    }
  }

  #readCases(path: Path, { discriminant, cases }: ES.SwitchStatement, outer: Found): void {
    this.#known.set(discriminant, outer);
    const subject = this.#termOf(below(path, discriminant));
    const matches = cases.map(
      (one) => one.test && test('===', subject, this.#termOf(below(below(path, one), one.test))),
    );
    const matchesNone = matches.reduce<Term>(
      (rest, match) => (match ? either(when(match, true, test('!', match)), when(match, false, rest)) : rest),
      TRUE,
    );

    let fallsIn: Term | undefined;
    cases.forEach((one, index) => {
      const own = matches[index] ?? matchesNone;
      const runs = fallsIn ? either(when(own, true, own), when(own, false, fallsIn)) : own;
      this.#known.set(one, narrow(outer, runs, true));
      fallsIn = alwaysLeaves(one.consequent.at(-1)) ? undefined : runs;
    });
  }
}

export function alwaysLeaves(statement: Node | null | undefined): boolean {
  switch (statement?.type) {
    case 'BlockStatement':
      return alwaysLeaves(statement.body.at(-1));
    case 'IfStatement':
      return alwaysLeaves(statement.consequent) && alwaysLeaves(statement.alternate);
    default:
      return /^(Return|Throw|Continue|Break)Statement$/.test(statement?.type ?? '');
  }
}
