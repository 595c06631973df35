import type * as ES from 'estree';
import { below, isWrapper, keyOf, lastNameOf, unwrap, type Node, type Path } from '../parse/tree';
import type { Evaluator } from './evaluate';
import { constantAt } from './scope';
import { candidatesOf } from './strings';

/** Something that a condition tests: a route by name, or a variable that may say whether a route exists. */
export type Guard = { route: string } | { flag: string };

/** An app's own helper around `has()`. */
const ROUTE_TEST = /has_?route|route_?(exists|available)|is_?(valid_?)?route$/i;

interface EarlyExit {
  index: number;
  guards: Guard[];
}

/** Finds the conditions that must hold for a place in one file to run. */
export class Guards {
  readonly #evaluator: Evaluator;
  readonly #blocks = new Map<Node, { indexes: Map<Node, number>; exits: EarlyExit[] }>();

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  around(start: Path): Guard[] {
    const found: Guard[][] = [];
    for (let path = start; path.parent; path = path.parent) {
      const { node: child, parent } = path;
      const node = unwrap(parent.node);

      if ((node.type === 'IfStatement' || node.type === 'ConditionalExpression') && child !== node.test) {
        found.push(this.#implied(below(parent, node.test), child === node.consequent));
      } else if (node.type === 'LogicalExpression' && child === node.right) {
        found.push(this.#implied(below(parent, node.left), node.operator === '&&'));
      } else if (node.type === 'BlockStatement') {
        found.push(this.#afterExits(parent, node, child));
      }
    }
    return found.flat();
  }

  /** The names that an expression looks up: `has('a')`, `routeExists('a')`, `Ziggy.routes['a']`, `'a' in routes`. */
  namesTested(path: Path): string[] {
    const name = this.#subjectOf(path);
    return name
      ? candidatesOf(below(path, name)).flatMap(({ text }) => (text.includes('*') ? [] : text))
      : [];
  }

  #subjectOf(path: Path): Node | undefined {
    const node = unwrap(path.node);
    if (node.type === 'MemberExpression') {
      return node.computed && lastNameOf(node.object) === 'routes' ? node.property : undefined;
    }
    if (node.type === 'BinaryExpression') return node.operator === 'in' ? node.left : undefined;
    if (node.type !== 'CallExpression') return undefined;

    const callee = this.#evaluator.meaningOf(node.callee, path);
    const asksForRoute =
      callee?.kind === 'member' ? callee.name === 'has' : ROUTE_TEST.test(lastNameOf(node.callee) ?? '');
    return asksForRoute ? node.arguments[0] : undefined;
  }

  /** What has been found to exist when the test at `path` comes out as `outcome`. */
  #implied(path: Path, outcome: boolean, followsConstants = true): Guard[] {
    const node = unwrap(path.node);
    if (node.type === 'UnaryExpression' && node.operator === '!') {
      return this.#implied(below(path, node.argument), !outcome, followsConstants);
    }
    if (node.type === 'LogicalExpression') {
      return [node.left, node.right].flatMap((side) =>
        this.#implied(below(path, side), outcome, followsConstants),
      );
    }

    const value = followsConstants && constantAt(below(path, node));
    const guards = value ? this.#implied(value, outcome, false) : [];
    if (!outcome) return guards;
    const flag = node.type === 'Identifier' ? node.name : keyOf(node);
    return [...guards, ...this.namesTested(path).map((route) => ({ route })), ...(flag ? [{ flag }] : [])];
  }

  /** The guards of each `if (…) return` that comes before `child` in its block. */
  #afterExits(path: Path, node: ES.BlockStatement, child: Node): Guard[] {
    let block = this.#blocks.get(node);
    if (!block) {
      const exits = node.body.flatMap((statement, index) =>
        statement.type === 'IfStatement' && alwaysLeaves(statement.consequent)
          ? { index, guards: this.#implied(below(path, statement.test), false) }
          : [],
      );
      block = { exits, indexes: new Map(node.body.map((statement, index) => [statement, index])) };
      this.#blocks.set(node, block);
    }
    const place = block.indexes.get(child) ?? 0;
    return block.exits.flatMap(({ index, guards }) => (index < place ? guards : []));
  }
}

/** Whether the value at `path` decides a branch right there, so that `around` sees all that it guards. */
export function decidesBranch({ node, parent }: Path): boolean {
  const outer = parent?.node;
  if (!parent || !outer) return false;
  if (outer.type === 'IfStatement' || outer.type === 'ConditionalExpression') return outer.test === node;
  if (outer.type === 'LogicalExpression') return outer.left === node || decidesBranch(parent);
  return (
    (isWrapper(outer) || (outer.type === 'UnaryExpression' && outer.operator === '!')) &&
    decidesBranch(parent)
  );
}

function alwaysLeaves(statement: Node | undefined): boolean {
  if (statement?.type === 'BlockStatement') return alwaysLeaves(statement.body.at(-1));
  return /^(Return|Throw|Continue|Break)Statement$/.test(statement?.type ?? '');
}
