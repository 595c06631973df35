import { addChildren, type Node } from './tree';

interface BabelNode {
  type: string;
  start: number;
  value?: unknown;
  params?: unknown;
  body?: unknown;
}

/**
 * Rewrites, in place, those of Babel's nodes that the analysis reads and ESTree shapes differently.
 * Babel's own `estree` plugin takes a third of the time of a whole check.
 */
export function toEstree(root: object): Node {
  const pending = [root as BabelNode];
  for (let node = pending.pop(); node; node = pending.pop()) {
    rewrite(node);
    addChildren(node, pending as Node[]);
  }
  return root as Node;
}

function rewrite(node: BabelNode): void {
  switch (node.type) {
    case 'NullLiteral':
      Object.assign(node, { type: 'Literal', value: null });
      break;
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      node.type = 'Literal';
      break;
    case 'ObjectProperty':
      node.type = 'Property';
      break;
    case 'OptionalMemberExpression':
      node.type = 'MemberExpression';
      break;
    case 'OptionalCallExpression':
      node.type = 'CallExpression';
      break;
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      Object.assign(node, {
        type: node.type === 'ObjectMethod' ? 'Property' : 'MethodDefinition',
        value: { type: 'FunctionExpression', start: node.start, params: node.params, body: node.body },
        params: undefined,
        body: undefined,
      });
  }
}
