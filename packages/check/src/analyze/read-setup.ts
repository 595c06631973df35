// What an app does to `route` when it starts: it may set defaults, or put a function of its own in its place.
import type * as ES from 'estree';
import {
  below,
  childrenOf,
  isFunction,
  keyOf,
  lastNameOf,
  unwrap,
  walk,
  type Node,
  type Path,
} from '../parse/tree';
import type { Evaluator } from './evaluate';
import type { Trust } from './meaning';
import { findBinding } from '../scope/scope';
import { candidatesOf, looksLikeName } from './strings';

/** The keys in `{ defaults: { team } }`, `Ziggy.defaults = { team }` and `Ziggy.defaults.team = …`. */
export function defaultsSetBy(node: ES.Property | ES.AssignmentExpression): string[] {
  const target = node.type === 'Property' ? node : unwrap(node.left);
  const value = unwrap(node.type === 'Property' ? node.value : node.right);
  if (keyOf(target) === 'defaults' && value.type === 'ObjectExpression') {
    return value.properties.flatMap((property) => keyOf(property) ?? []);
  }
  const isOneDefault = target.type === 'MemberExpression' && lastNameOf(target.object) === 'defaults';
  return isOneDefault ? [keyOf(target) ?? ''] : [];
}

/** Who gets a `route` from `window.route = …`, or from its like in Vue. */
export function sharedRouteAt(
  path: Path<ES.AssignmentExpression>,
  evaluator: Evaluator,
): 'all' | 'components' | undefined {
  const target = unwrap(path.node.left);
  if (target.type !== 'MemberExpression' || !/^\$?route$/.test(keyOf(target) ?? '')) return undefined;
  if (evaluator.meaningOf(target.object, path)?.kind === 'globals') return 'all';
  return /^(globalProperties|prototype)$/.test(lastNameOf(target.object) ?? '') ? 'components' : undefined;
}

/** For an assignment that shares a `route`: how far calls can still be judged, if less than fully. */
export function trustAfter(path: Path<ES.AssignmentExpression>, evaluator: Evaluator): Trust | undefined {
  if (!sharedRouteAt(path, evaluator)) return undefined;

  const meaning = evaluator.meaningOf(path.node.right, path);
  if (meaning?.kind === 'route' && (meaning.trust === 'full' || meaning.trust === 'global')) return undefined;

  const value = unwrap(path.node.right);
  const replacement =
    (value.type === 'Identifier' && findBinding(value.name, path)?.value) || below(path, value);
  return renamesRoutes(replacement) ? 'none' : 'names';
}

/** Whether a function assigns to its first parameter, or builds a name from it. */
function renamesRoutes(path: Path): boolean {
  const name = isFunction(path.node) && path.node.params[0] && lastNameOf(path.node.params[0]);
  const isName = (node: Node): boolean => node.type === 'Identifier' && node.name === name;
  let renames = false;

  walk(path, (inner) => {
    const { node } = inner;
    if (node.type === 'AssignmentExpression') renames ||= isName(node.left);
    if (
      (node.type === 'TemplateLiteral' || node.type === 'BinaryExpression') &&
      childrenOf(node).some(isName)
    ) {
      renames ||= candidatesOf(inner).some((text) => looksLikeName(text) || text === '*.*');
    }
  });
  return renames;
}
