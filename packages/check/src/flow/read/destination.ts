import { holderOf, keyOf, lastNameOf, type Node, type Path } from '../../parse/tree';
import { isComponentMember } from '../../scope/vue-members';

/** These give back their first argument, or something that stands in for it. */
export const PASSES_ON: RegExp =
  /^(memo|forwardRef|observer|action|useCallback|debounce|throttle|reactive|shallowReactive|readonly|markRaw|toRaw|freeze|structuredClone|\$state|\$derived|\$bindable)$/;

/** These call their first argument for each item of a list. */
export const LOOPS: RegExp = /^(map|flatMap|forEach|filter|find|findLast|some|every)$/;
/** These call it for a value. */
const CALLS_BACK = /^(computed|useMemo|by|lazy|defineAsyncComponent)$/;

export interface Destination {
  /** What it goes by there. */
  name: string | undefined;
  /** Whether every call that is made of it from there is found. */
  isFollowed: boolean;
  isVariable?: boolean;
}

/** Where the function at `path` goes. */
export function destinationOf(path: Path, language: string): Destination {
  if (path.node.type.endsWith('Declaration')) {
    const { id } = path.node as { id?: Node | null };
    return { name: id ? lastNameOf(id) : undefined, isFollowed: true };
  }
  const { holder, child } = holderOf(path);
  const nameless = (isFollowed: boolean): Destination => ({ name: undefined, isFollowed });
  if (!holder) return nameless(false);

  const { node } = holder;
  switch (node.type) {
    case 'VariableDeclarator':
      return { name: lastNameOf(node.id), isFollowed: true, isVariable: true };
    case 'AssignmentExpression':
      return { name: lastNameOf(node.left), isFollowed: false };
    case 'Property':
      return { name: keyOf(node), isFollowed: language === 'vue' && isComponentMember(holder) };
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return { name: keyOf(node), isFollowed: isPrivate(node) };
    case 'CallExpression': {
      if (node.arguments[0] !== child) return nameless(node.callee === child);
      const name = lastNameOf(node.callee) ?? '';
      if (PASSES_ON.test(name)) return destinationOf(holder, language);
      return nameless(CALLS_BACK.test(name) || (node.callee.type === 'MemberExpression' && LOOPS.test(name)));
    }
    case 'Element':
      return nameless(node.component === child);
    default:
      return nameless(node.type === 'ExportDefaultDeclaration');
  }
}

export const isPrivate = (member: Node): boolean =>
  (member as { accessibility?: string }).accessibility === 'private' || !!keyOf(member)?.startsWith('#');

/** `lazy(() => import('./Page'))`, which stands for the default export. */
export function isLazyComponent(node: Node | undefined): boolean {
  return (
    node?.type === 'CallExpression' && /^(lazy|defineAsyncComponent)$/.test(lastNameOf(node.callee) ?? '')
  );
}
