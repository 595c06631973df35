import { below, childrenOf, type FunctionNode, type Path } from '../parse/tree';

/** The expressions that a function can return. */
export function returnedValues(path: Path<FunctionNode>): Path[] {
  const body = below(path, path.node.body);
  return body.node.type === 'BlockStatement' ? returnsWithin(body) : [body];
}

function returnsWithin(path: Path): Path[] {
  const { node } = path;
  if (node.type === 'ReturnStatement') return node.argument ? [below(path, node.argument)] : [];
  if (!/(Statement|Clause|Case)$/.test(node.type)) return [];
  return childrenOf(node).flatMap((child) => returnsWithin(below(path, child)));
}
