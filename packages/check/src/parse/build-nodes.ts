// The ESTree nodes that stand for the constructs of a template.
import type { Node } from './tree';

export const block = (body: Node[]): Node => ({ type: 'BlockStatement', body }) as Node;

/** `body` with the variables of `params` in scope. */
export const withVariables = (params: Node[], body: Node[]): Node =>
  ({ type: 'ArrowFunctionExpression', params, body: block(body) }) as Node;

export const branch = (test: Node, consequent: Node, alternate?: Node): Node =>
  ({ type: 'IfStatement', test, consequent, alternate }) as Node;

export const literal = (value: string): Node => ({ type: 'Literal', value });

export const concatenation = (left: Node, right: Node): Node =>
  ({ type: 'BinaryExpression', operator: '+', left, right }) as Node;
