// Calls, with those of JavaScript and the frameworks written out as what they do.
import type * as ES from 'estree';
import { below, lastNameOf, stringOf, unwrap, type Node, type Path } from '../../parse/tree';
import { findBinding } from '../../scope/scope';
import {
  call,
  constant,
  doubtful,
  either,
  entryOf,
  flattened,
  itemOf,
  listOf,
  member,
  test,
  tuple,
  under,
  UNDECIDED,
  UNDEFINED,
  UNKNOWN,
  when,
  type ListTerm,
  type Site,
  type Term,
} from '../terms';
import { readProps } from './components';
import { LOOPS, PASSES_ON } from './destination';
import type { Reader } from './reader';

type Call = Path<ES.CallExpression>;

const BUILT_IN = /^(indexOf|split|join|match|test|then|catch|toFixed)$/;

export function readCall(path: Call, reader: Reader): Term {
  const { callee } = path.node;
  const args = readList(path.node.arguments, path, reader);
  const name = lastNameOf(callee) ?? '';
  if (path.node.type === 'NewExpression')
    return /^(Set|Map|RegExp)$/.test(name) && args.items.length > 0 ? UNDECIDED : UNKNOWN;

  const target = reader.child(path, callee);
  const known =
    (isOwnFunction(path) ? undefined : readLibraryCall(name, args, path, reader)) ??
    (target.kind === 'member' ? readListMethod(name, target.object, args, path, reader) : undefined);
  if (known) return known;

  // A method may have unseen callers anyway, so only its arguments matter.
  if (target.kind !== 'member' || (args.items.length > 0 && !BUILT_IN.test(name)))
    addCall(path, callee, args, reader);
  return reader.readers.asksForRoute(path) ? test('has', args.items[0] ?? UNKNOWN) : call(target, args);
}

export function readList(nodes: (Node | null)[], path: Path, reader: Reader): ListTerm {
  const items = nodes.map((node) => {
    if (node?.type !== 'SpreadElement') return node ? reader.child(path, node) : UNDEFINED;
    return itemOf(reader.child(below(path, node), node.argument));
  });
  const spread = nodes.findIndex((node) => node?.type === 'SpreadElement');
  return { kind: 'list', items, exact: spread < 0 ? items.length : spread };
}

/** Notes that `callee`, a child of `path`, is called with these arguments. */
export function addCall(path: Path, callee: Node, args: Term, reader: Reader): void {
  const term = reader.child(path, callee);
  reader.addSite(path, term, args, labelOf(below(path, unwrap(callee)), term));
}

function labelOf(callee: Path, term: Term): Site['label'] {
  if (term.kind === 'function') return term;
  const name = lastNameOf(callee.node) ?? '';
  const binding = callee.node.type === 'Identifier' ? findBinding(name, callee) : undefined;
  return binding?.module || callee.parent?.node.type === 'Element' ? undefined : name;
}

/** Whether the callee is declared in the app, whatever it is called. */
function isOwnFunction(path: Call): boolean {
  const { callee } = path.node;
  const binding = callee.type === 'Identifier' && findBinding(callee.name, path);
  return !!binding && (!binding.module || /^(\.|[@~#]\/|\$lib)/.test(binding.module));
}

function callBack(path: Call, args: ListTerm, reader: Reader): Term {
  const [callback] = path.node.arguments;
  if (!callback) return UNKNOWN;
  addCall(path, callback, args, reader);
  return call(reader.child(path, callback), args);
}

const ref = (value: Term): Term => ({
  kind: 'object',
  parts: [{ key: constant('value'), value }],
  isRef: true,
});

function readLibraryCall(name: string, { items }: ListTerm, path: Call, reader: Reader): Term | undefined {
  const [first = UNDEFINED] = items;
  const callee = unwrap(path.node.callee);
  const owner = callee.type === 'MemberExpression' ? (lastNameOf(callee.object) ?? '?') : '';
  if (!/^(|Object|Array|React|Vue|_|\$state|\$derived)$/.test(owner)) return undefined;
  if (PASSES_ON.test(name) || (owner === '$state' && name === 'raw')) return first;

  switch (owner === 'Object' || owner === 'Array' ? `${owner}.${name}` : name) {
    case 'Object.entries':
      return listOf(entryOf(first));
    case 'Object.keys':
      return listOf(member(entryOf(first), '0'));
    case 'Array.from':
      return items.length === 1 ? listOf(itemOf(first)) : undefined;
    case 'Object.values':
      return listOf(itemOf(first));
    case 'Object.assign':
    case 'merge':
      reader.module.writes.push({ target: first, key: undefined, value: UNKNOWN });
      return UNKNOWN;
    case 'Array.isArray':
      return test('isArray', first);
    case 'Boolean':
      return test('!', test('!', first));
    case 'require':
      return { kind: 'import', importer: reader.module, specifier: stringOf(path.node.arguments[0]) ?? '' };
    case 'ref':
    case 'shallowRef':
      // A flag or a number is there to be changed, by whatever code gets hold of it.
      return ref(first.kind === 'constant' && !first.place ? UNKNOWN : first);
    case 'computed':
      return ref(callBack(path, tuple(), reader));
    case 'unref':
    case 'toValue':
      return { kind: 'unref', value: first };
    case 'useMemo':
    case 'by':
      return callBack(path, tuple(), reader);
    case 'lazy':
    case 'defineAsyncComponent':
      return member(callBack(path, tuple(), reader), 'default');
    case 'useState':
      return tuple(either(first, UNKNOWN), UNKNOWN);
    default:
      return readProps(name, path, reader);
  }
}

function readListMethod(
  name: string,
  list: Term,
  args: ListTerm,
  path: Call,
  reader: Reader,
): Term | undefined {
  const [argument] = path.node.arguments;
  const takesCallback = !!argument && !/Literal$|^ObjectExpression$/.test(argument.type);

  if (takesCallback && LOOPS.test(name)) {
    const item = reader.hold(itemOf(list), path);
    const result =
      lastNameOf(argument) === 'Boolean'
        ? item
        : callBack(path, tuple(item, test('indexOf', item), list), reader);
    if (name === 'map') return listOf(result);
    if (name === 'flatMap') return listOf(flattened(result));
    if (name === 'filter') return listOf(when(result, true, item));
    return name.startsWith('find') ? either(when(result, true, item), UNDEFINED) : result;
  }

  switch (name) {
    case 'sort':
    case 'toSorted':
    case 'reverse':
    case 'toReversed':
      return listOf(itemOf(list));
    case 'startsWith':
    case 'endsWith':
    case 'includes':
      return args.items.length === 1 ? test(name, list, args.items[0]!) : undefined;
    case 'at':
      return args.items[0] && { kind: 'lookup', object: list, key: args.items[0] };
    case 'reduce':
      callBack(path, tuple(UNKNOWN, itemOf(list), UNDECIDED, list), reader);
      return UNKNOWN;
    case 'slice':
      return listOf(args.items.length > 0 ? doubtful(itemOf(list)) : itemOf(list));
    case 'concat':
      return listOf(itemOf(list), ...args.items.map(flattened));
    case 'flat':
      return listOf(flattened(itemOf(list)));
    case 'then':
      return list.kind === 'import' ? callBack(path, tuple(list), reader) : undefined;
    case 'pop':
    case 'shift':
      reader.module.writes.push({ target: list, key: undefined, value: either(), removes: true });
      return undefined;
    case 'push':
    case 'unshift':
    case 'splice':
      if (name === 'splice')
        reader.module.writes.push({ target: list, key: undefined, value: either(), removes: true });
      for (const item of args.items.slice(name === 'splice' ? 2 : 0)) {
        reader.module.writes.push({
          target: list,
          key: undefined,
          value: under(reader.conditions.around(path), item),
        });
      }
      return undefined;
    default:
      return undefined;
  }
}
