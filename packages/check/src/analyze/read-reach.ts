// Which parts of the library a file can reach. When in doubt, all of them.
import type * as ES from 'estree';
import {
  holderOf,
  isFunction,
  isReference,
  keyOf,
  lastNameOf,
  startOf,
  stringOf,
  unwrap,
  type Node,
  type Path,
} from '../parse/tree';
import type { Evaluator } from './evaluate';
import type { Reach } from './facts';
import type { Meaning } from './meaning';
import { sharedRouteAt } from './read-setup';

const EXPRESSION = new Set([
  'Identifier',
  'MemberExpression',
  'CallExpression',
  'NewExpression',
  'ImportExpression',
]);

/** What these members need depends on their arguments. */
const DEPENDS_ON_CALL = /^(current|link|configure|call|apply|bind)$/;

export function noteReach(path: Path, evaluator: Evaluator, reach: Reach): void {
  const { node } = path;
  if (!EXPRESSION.has(node.type) || (node.type === 'Identifier' && !isReference(path))) return;
  const note = (field: 'unbounded' | 'otherRoutes', what: string): void => {
    const offset = startOf(node);
    if (offset <= (reach[field]?.offset ?? offset)) reach[field] = { offset, what };
  };

  if (lastNameOf(node) === 'Ziggy') note('otherRoutes', 'a use of Ziggy');
  if (node.type === 'CallExpression' || node.type === 'NewExpression') {
    const callee = evaluator.meaningOf(node.callee, path);
    if (callee && takesRoutes(callee, node.arguments)) note('otherRoutes', 'a config that is passed');
    if (callee?.kind === 'member' && /^(current|link)$/.test(callee.name) && isGiven(node.arguments, 1))
      reach.members.add(`${callee.name}(params)`);
  }

  const meaning = evaluator.meaningOf(node, path);
  if (!meaning || meaning.kind === 'globals') return;
  if (meaning.kind === 'member') reach.members.add(meaning.name);
  for (const name of membersTaken(path, meaning) ?? []) reach.members.add(name);

  if (meaning.kind === 'provider') {
    if (!isUsedWithoutConfig(path)) note('otherRoutes', 'a config that is passed');
  } else if (isWorthFollowing(meaning) && !isFollowed(path, meaning, evaluator)) {
    note('unbounded', 'route() is handed to code that is not followed');
  }
}

function isGiven(args: Node[], index: number): boolean {
  if (args.slice(0, index).some(({ type }) => type === 'SpreadElement')) return true;
  const node = args[index] && unwrap(args[index]);
  if (node?.type === 'Identifier') return node.name !== 'undefined';
  return !!node && !(node.type === 'Literal' && node.value === null);
}

/** `fromInertia(page)` brings only what PHP sends, which is looked at there. */
function isConfig(args: Node[], index: number): boolean {
  const node = args[index] && unwrap(args[index]);
  const isFromPage =
    node?.type === 'CallExpression' &&
    lastNameOf(node.callee) === 'fromInertia' &&
    node.arguments.length === 1;
  return !isFromPage && isGiven(args, index);
}

function takesRoutes(callee: Meaning, args: Node[]): boolean {
  if (callee.kind === 'route') return isConfig(args, 3);
  if (callee.kind === 'factory') return !!callee.takesConfig && isConfig(args, 0);
  return callee.kind === 'member' && callee.name === 'configure' && !!args[0] && mayHoldRoutes(args[0]);
}

function mayHoldRoutes(object: Node): boolean {
  const node = unwrap(object);
  return (
    node.type !== 'ObjectExpression' || node.properties.some((one) => (keyOf(one) ?? 'routes') === 'routes')
  );
}

function isUsedWithoutConfig(path: Path): boolean {
  const { holder, child } = holderOf(path);
  const node = holder?.node;
  if (node?.type === 'Element')
    return node.attributes.properties.every(
      (one) => one.type === 'Property' && (keyOf(one) !== 'config' || !isConfig([one.value], 0)),
    );
  const isPlugin = node?.type === 'CallExpression' && lastNameOf(node.callee) === 'use';
  return isPlugin && node.arguments[0] === child && !isConfig(node.arguments, 1);
}

/** The keys in `const { params } = route`. */
function membersTaken(path: Path, { kind }: Meaning): string[] | undefined {
  const node = holderOf(path).holder?.node;
  if (node?.type !== 'VariableDeclarator' || node.id.type !== 'ObjectPattern') return undefined;
  return kind === 'route' || kind === 'router' ? node.id.properties.flatMap((one) => keyOf(one) ?? []) : [];
}

/** Something that is only called `route` is ours only if ours has been handed on, which is seen where it happens. */
function isWorthFollowing(meaning: Meaning): boolean {
  switch (meaning.kind) {
    case 'route':
    case 'router':
      return meaning.trust !== 'none' && !('onlyCalled' in meaning);
    case 'member':
      return meaning.trust !== 'none' && DEPENDS_ON_CALL.test(meaning.name);
    case 'factory':
      return isWorthFollowing(meaning.result);
    case 'object':
      return Object.values(meaning.members).some(isWorthFollowing);
    default:
      return meaning.kind !== 'globals';
  }
}

/** Whether the evaluator sees every use of the value at `path`. */
function isFollowed(path: Path, meaning: Meaning, evaluator: Evaluator): boolean {
  const { holder, child } = holderOf(path);
  if (!holder) return true;
  const { node } = holder;
  const goesOn = (outer: Path | undefined): boolean => {
    const carried = outer && evaluator.meaningOf(outer.node, outer);
    return !!outer && !!carried && isWorthFollowing(carried) && isFollowed(outer, carried, evaluator);
  };
  if (isFunction(node)) return goesOn(holder);

  switch (node.type) {
    case 'CallExpression':
    case 'NewExpression':
      if (node.callee === child)
        return meaning.kind !== 'member' || !/^(call|apply|bind)$/.test(meaning.name);
      return (
        (lastNameOf(node.callee) === 'provide' && stringOf(node.arguments[0]) === 'route') || goesOn(holder)
      );
    case 'MemberExpression':
      if (meaning.kind === 'route' || meaning.kind === 'router') return keyOf(node) !== undefined;
      return meaning.kind === 'object' && (keyOf(node) ?? 'then') !== 'then';
    case 'VariableDeclarator':
      return hasPlainKeys(node.id);
    case 'AssignmentExpression':
      return node.left === child || !!sharedRouteAt({ ...holder, node }, evaluator) || isReactive(holder);
    case 'Property':
      return isComponentRoute(holder) || (keyOf(node) !== undefined && goesOn(holder.parent));
    case 'ReturnStatement':
      return goesOn(functionAround(holder));
    case 'AwaitExpression':
    case 'LogicalExpression':
      return (
        (node.type === 'LogicalExpression' && node.operator === '&&' && node.left === child) || goesOn(holder)
      );
    case 'ArrayExpression':
      return isHookDependencies(holder);
    case 'ConditionalExpression':
      return node.test === child;
    case 'Element':
      return node.attributes !== child;
    default:
      return /^(Program|Export\w+|(Expression|Block|If)Statement|(Unary|Binary)Expression)$/.test(node.type);
  }
}

function hasPlainKeys(pattern: Node): boolean {
  if (pattern.type !== 'ObjectPattern') return pattern.type === 'Identifier';
  return pattern.properties.every(
    (one) => keyOf(one) !== undefined && (one as ES.Property).value.type === 'Identifier',
  );
}

function functionAround({ parent }: Path): Path | undefined {
  return !parent || isFunction(parent.node) ? parent : functionAround(parent);
}

/** Svelte's `$: name = value`. */
const isReactive = ({ parent }: Path): boolean => parent?.parent?.node.type === 'LabeledStatement';

/** `methods: { route }`, or `setup() { return { route } }`. */
function isComponentRoute(property: Path): boolean {
  const object = property.parent!;
  const option = object.parent?.node.type === 'Property' ? object.parent : functionAround(object)?.parent;
  return keyOf(property.node) === 'route' && !!option && /^(methods|setup)$/.test(keyOf(option.node) ?? '');
}

function isHookDependencies({ node, parent }: Path): boolean {
  const call = parent?.node;
  return (
    call?.type === 'CallExpression' &&
    call.arguments[1] === node &&
    /^use(Memo|Callback|\w*Effect)$/.test(lastNameOf(call.callee) ?? '')
  );
}
