// The ESTree nodes that stand for the constructs of a template.
import type { Node } from './tree';

export const block = (body: Node[]): Node => ({ type: 'BlockStatement', body }) as Node;

/** `body` with the variables of `params` in scope. */
export const withVariables = (params: Node[], body: Node[]): Node =>
  ({ type: 'ArrowFunctionExpression', params, body: block(body) }) as Node;

export const branch = (test: Node, consequent: Node, alternate?: Node): Node =>
  ({ type: 'IfStatement', test, consequent, alternate }) as Node;

export const literal = (value: string | boolean, start?: number): Node =>
  ({ type: 'Literal', value, start }) as Node;

export const identifier = (name: string, start?: number): Node =>
  ({ type: 'Identifier', name, start }) as Node;

export const concatenation = (left: Node, right: Node): Node =>
  ({ type: 'BinaryExpression', operator: '+', left, right }) as Node;

/** `Menu.Item` */
export function dottedName(name: string, start?: number): Node {
  const [first = '', ...others] = name.split('.');
  return others.reduce(
    (object, key) =>
      ({
        type: 'MemberExpression',
        object,
        property: identifier(key),
        computed: false,
        optional: false,
        start,
      }) as Node,
    identifier(first, start),
  );
}

/** What `v-model` and `bind:` do to their variable. */
export const userInput = (left: Node): Node =>
  ({ type: 'AssignmentExpression', operator: '=', left, right: identifier('$event') }) as Node;

/** A `name` that is a node is computed. */
export function attribute(name: string | Node, value: Node): Node {
  const computed = typeof name !== 'string';
  return { type: 'Property', key: computed ? name : identifier(name), value, computed } as Node;
}

export const spread = (argument: Node): Node => ({ type: 'SpreadElement', argument }) as Node;

export const element = (
  name: string,
  component: Node | undefined,
  properties: Node[],
  children: Node[],
): Node =>
  ({
    type: 'Element',
    name,
    component,
    attributes: { type: 'ObjectExpression', properties },
    children,
  }) as Node;

/** `for (const [key, value] of Object.entries(source))`, as a template's loop takes lists and objects alike. */
export function loop(source: Node, value: Node | undefined, key: Node | undefined, body: Node[]): Node {
  const id = { type: 'ArrayPattern', elements: [key ?? null, value ?? null] };
  return {
    type: 'ForOfStatement',
    left: { type: 'VariableDeclaration', kind: 'const', declarations: [{ type: 'VariableDeclarator', id }] },
    right: { type: 'CallExpression', callee: dottedName('Object.entries'), arguments: [source] },
    body: block(body),
  } as Node;
}
