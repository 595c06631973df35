// The props of the component that a Vue or Svelte file is, and the tags that pass props on.
import type * as ES from 'estree';
import { below, isFunction, once, type Element, type Node, type Path } from '../../parse/tree';
import { componentMembers, entriesOf } from '../../scope/vue-members';
import {
  call,
  constant,
  member,
  UNKNOWN,
  withDefault,
  type ObjectTerm,
  type Part,
  type Term,
} from '../terms';
import type { Reader } from './reader';

/** The props are cached under this. */
const PROPS: Node = { type: 'Super' };

const CHILDREN: Part = { key: constant('children'), value: UNKNOWN };

const givenProps = ({ component }: Reader): Term => (component ? member(component.arguments, '0') : UNKNOWN);

/** With their defaults. */
export function propsOf(reader: Reader): ObjectTerm {
  return once(below(reader.program, PROPS), () => ({
    kind: 'object',
    parts: [{ spread: givenProps(reader) }],
  }));
}

export const propOf = (name: string, reader: Reader): Term => member(propsOf(reader), name);

/** Vue's `$attrs`. */
export function attributesOf(reader: Reader): Term {
  const omits = [...componentMembers(reader.program)].flatMap(([name, binding]) =>
    binding.member?.role === 'prop' ? name : [],
  );
  return { kind: 'object', parts: [{ spread: givenProps(reader), omits }] };
}

/** A call that gives the props. */
export function readProps(name: string, path: Path<ES.CallExpression>, reader: Reader): Term | undefined {
  if (!reader.component || !/^(defineProps|withDefaults|\$props)$/.test(name)) return undefined;
  const defaults = name === 'withDefaults' && path.node.arguments[1];
  for (const entry of defaults ? entriesOf(below(path, defaults)) : []) addDefault(...entry, reader);
  return propsOf(reader);
}

/** Each `{ default: … }` in the definition of a Vue component's props. */
export function readDefaults(reader: Reader): void {
  for (const [name, { member: { role, declaration } = {} }] of componentMembers(reader.program)) {
    const value = role === 'prop' && declaration && new Map(entriesOf(declaration)).get('default');
    if (value) addDefault(name, value, reader);
  }
}

function addDefault(name: string, path: Path, reader: Reader): void {
  const fallback = isFunction(path.node) ? call(reader.term(path)) : reader.term(path);
  propsOf(reader).parts.push({
    key: constant(name),
    value: withDefault(member(givenProps(reader), name), fallback),
  });
}

/** What the component of a tag gets. */
export function propsGivenBy(path: Path<Element>, reader: Reader): Term {
  const { attributes } = path.node;
  const { parts } = reader.child(path, attributes) as ObjectTerm;
  const inherited: Part[] =
    reader.language === 'vue' && isRoot(path) ? [{ spread: attributesOf(reader) }] : [];
  return { kind: 'object', parts: inherited.concat(parts, reader.component ? [] : CHILDREN) };
}

/** Vue hands the attributes that are not props on to a template's only tag. */
function isRoot({ parent }: Path): boolean {
  if (parent?.node.type === 'IfStatement') return isRoot(parent);
  return parent?.node.type === 'VueTemplate' && parent.node.body.length === 1;
}
