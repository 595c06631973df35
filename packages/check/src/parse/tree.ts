import type * as ES from 'estree';

/** `value as T`, `value!` and their like. */
interface TypeWrapper {
  type: `TS${'As' | 'Satisfies' | 'NonNull' | 'Instantiation'}Expression` | 'TSTypeAssertion';
  expression: ES.Expression;
}

export interface VueTemplate {
  type: 'VueTemplate';
  body: Node[];
  /** Only with `<script setup>` are the script's variables in reach. */
  seesScript: boolean;
}

/** A tag in JSX, Vue or Svelte. */
export interface Element {
  type: 'Element';
  name: string;
  /** What the name refers to, unless it is HTML's own. */
  component: Node | undefined;
  attributes: ES.ObjectExpression;
  children: Node[];
}

/** Every language is read into ESTree. A template's conditions become `if`s, its loops `for`s, and its slots functions. */
export type Node = ES.Node | TypeWrapper | VueTemplate | Element;

/** The name by which a Svelte component renders itself. */
export const SELF = 'svelte:self';

export type FunctionNode = ES.FunctionDeclaration | ES.FunctionExpression | ES.ArrowFunctionExpression;

export interface Comment {
  value: string;
  start: number;
  end: number;
}

export interface SyntaxProblem {
  message: string;
  offset: number;
}

export interface ParsedSource {
  body: Node[];
  comments: Comment[];
  /** The first thing that could not be read. `body` holds whatever could. */
  problem?: SyntaxProblem;
}

/** A node with the way to it from the top of its file. */
export interface Path<N extends Node = Node> {
  node: N;
  /** The node's. Nodes come in so many shapes that reading it from them is slow. */
  type: Node['type'];
  parent: Path | undefined;
  /** Shared by all paths of a file. A WeakMap in its place would keep each tree from the quick collections. */
  cache: Map<Node, unknown>;
}

export const topOf = (body: Node[]): Path => ({
  node: { type: 'Program', body } as Node,
  type: 'Program',
  parent: undefined,
  cache: new Map(),
});

/** What `work` gives for this node, worked out once. */
export function once<T extends object>(path: Path, work: (path: Path) => T): T {
  const { node, cache } = path;
  let result = cache.get(node) as T | undefined;
  if (!result) cache.set(node, (result = work(path)));
  return result;
}

export const below = <N extends Node>(parent: Path, node: N): Path<N> => ({
  node,
  type: node.type,
  parent,
  cache: parent.cache,
});

export const startOf = (node: Node): number => (node as { start?: number }).start ?? 0;

export const isFunctionType = (type: Node['type']): boolean =>
  type === 'ArrowFunctionExpression' || type === 'FunctionExpression' || type === 'FunctionDeclaration';

export const isFunction = (node: Node): node is FunctionNode => isFunctionType(node.type);

const WRAPPERS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'ChainExpression',
]);

/** Whether a node only wraps an `expression`, and has that one's value. */
export const isWrapper = (node: Node): node is TypeWrapper | ES.ChainExpression => WRAPPERS.has(node.type);

export const unwrap = (node: Node): Node => (isWrapper(node) ? unwrap(node.expression) : node);

export function stringOf(node: Node | null | undefined): string | undefined {
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The name in `a.name`, `a['name']` or `{ name: … }`, unless it is computed at run time. */
export function keyOf(node: Node): string | undefined {
  if (!('computed' in node)) return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  return key.type === 'Identifier' && !node.computed ? key.name : stringOf(key);
}

/** The last name of `a` or `b.c.a`. */
export function lastNameOf(node: Node): string | undefined {
  const inner = unwrap(node);
  return inner.type === 'Identifier' ? inner.name : keyOf(inner);
}

/** The nearest path above that is more than a wrapper, and its child on the way there. */
export function holderOf({ node, parent }: Path): { holder: Path | undefined; child: Node } {
  return parent && WRAPPERS.has(parent.type) ? holderOf(parent) : { holder: parent, child: node };
}

/** Whether an identifier reads a variable, and is no key, label, type or declaration. */
export function isReference(path: Path): boolean {
  const { holder, child } = holderOf(path);
  const node = holder?.node;
  if (!holder || !node) return false;
  if (isFunctionType(holder.type)) return (node as FunctionNode).body === child;
  switch (node.type) {
    case 'MemberExpression':
      return node.object === child || node.computed;
    case 'Property':
    case 'PropertyDefinition':
    case 'MethodDefinition':
      return node.value === child ? holder.parent?.node.type !== 'ObjectPattern' : node.computed;
    case 'VariableDeclarator':
      return node.init === child;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return node.right === child;
    default:
      return !/^(TS(?!EnumMember)|Import(?!Expression)|Class|Catch|Labeled|Break|Continue|Rest|ArrayPattern)|Specifier$/.test(
        node.type,
      );
  }
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

export function addChildren(parent: object, children: Node[]): Node[] {
  // Three nodes in four are of these types, and going through their keys would take a tenth of a whole check.
  const node = parent as Node;
  switch (node.type) {
    case 'Identifier':
    case 'Literal':
    case 'TemplateElement':
      return children;
    case 'MemberExpression':
      children.push(node.object, node.property);
      return children;
    case 'Property':
      children.push(node.key, node.value);
      return children;
  }

  for (const key in node) {
    const value: unknown = node[key as keyof typeof node];
    if (typeof value !== 'object' || key === 'loc') continue;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) children.push(item);
    } else if (isNode(value)) children.push(value);
  }
  return children;
}

export const childrenOf = (node: object): Node[] => addChildren(node, []);

/** Visits `root` and all below it, without recursion, so that no depth of nesting is too much. */
export function walk(root: Path, visit: (path: Path) => void): void {
  const pending = [root];
  const children: Node[] = [];
  for (let path = pending.pop(); path; path = pending.pop()) {
    visit(path);
    addChildren(path.node, children);
    for (const node of children) pending.push(below(path, node));
    children.length = 0;
  }
}
