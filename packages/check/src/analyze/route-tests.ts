// Code that asks whether a route exists.
import { below, isWrapper, lastNameOf, unwrap, type Node, type Path } from '../parse/tree';
import type { Evaluator } from './evaluate';
import { candidatesOf } from './strings';

/** An app's own helper around `has()`. */
const ROUTE_TEST = /has_?route|route_?(exists|available)|is_?(valid_?)?route$/i;

export function asksForRoute(path: Path, evaluator: Evaluator): boolean {
  const { node } = path;
  if (node.type !== 'CallExpression') return false;
  const callee = evaluator.meaningOf(node.callee, path);
  return callee?.kind === 'member' ? callee.name === 'has' : ROUTE_TEST.test(lastNameOf(node.callee) ?? '');
}

/** The names in `has('a')`, `Ziggy.routes['a']` or `'a' in routes`, if the result is kept for later. */
export function namesTestedForLater(path: Path, evaluator: Evaluator): string[] {
  const name = subjectOf(path, evaluator);
  if (!name || decidesBranch(path)) return [];
  return candidatesOf(below(path, name)).filter((text) => !text.includes('*'));
}

function subjectOf(path: Path, evaluator: Evaluator): Node | undefined {
  const node = unwrap(path.node);
  if (node.type === 'MemberExpression')
    return node.computed && lastNameOf(node.object) === 'routes' ? node.property : undefined;
  if (node.type === 'BinaryExpression') return node.operator === 'in' ? node.left : undefined;
  return node.type === 'CallExpression' && asksForRoute(path, evaluator) ? node.arguments[0] : undefined;
}

function decidesBranch({ node, parent }: Path): boolean {
  const outer = parent?.node;
  if (!parent || !outer) return false;
  if (outer.type === 'IfStatement' || outer.type === 'ConditionalExpression') return outer.test === node;
  if (outer.type === 'LogicalExpression') return outer.left === node || decidesBranch(parent);
  return (
    (isWrapper(outer) || (outer.type === 'UnaryExpression' && outer.operator === '!')) &&
    decidesBranch(parent)
  );
}
