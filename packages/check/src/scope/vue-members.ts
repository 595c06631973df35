import {
  below,
  childrenOf,
  isFunction,
  keyOf,
  lastNameOf,
  once,
  stringOf,
  unwrap,
  walk,
  type Node,
  type Path,
} from '../parse/tree';
import type { Binding, Bindings } from './binding';
import { returnedValues } from './returned-values';

/** The members are cached under this, as the program's own node holds its variables. */
const COMPONENT: Node = { type: 'ThisExpression' };

/** Stands among the members for the props of a type from another file. */
export const IMPORTED_PROPS = '*';

const HOLDS_MEMBERS = /^(methods|data|setup|components)$/;

const OPTIONS =
  /^(methods|computed|watch|data|setup|render|(before)?(create|mount|update|unmount|destroy)(e?d)?)$/i;

/** A prop, method or other member of the component in a `.vue` file. It hides the global of that name. */
export function componentMember(name: string, program: Path): Binding | undefined {
  return componentMembers(program).get(name);
}

export const componentMembers = (program: Path): Bindings =>
  once(below(program, COMPONENT), () => readComponent(program));

/** Whether a property declares a method, a child component or the like in a component's options. */
export function isComponentMember(property: Path): boolean {
  let option = property.parent?.parent;
  if (option?.node.type === 'ReturnStatement') option = option.parent?.parent?.parent;
  return !!option && HOLDS_MEMBERS.test(keyOf(option.node) ?? '');
}

/** `nav-link` as `NavLink`. */
export const pascalCase = (name: string): string =>
  name.replace(/(?:^|-)(\w)/g, (_, first: string) => first.toUpperCase());

/** The Vue options object that `this` belongs to at `path`, as in a mixin. */
export function optionsAround(path: Path): Path | undefined {
  let owner = path.parent;
  while (owner && !/^(Function|Class)/.test(owner.node.type)) owner = owner.parent;

  for (
    let step = owner?.parent;
    step && /^(Property|ObjectExpression)$/.test(step.node.type);
    step = step.parent
  ) {
    if (OPTIONS.test(keyOf(step.node) ?? '')) return step.parent;
  }
  return undefined;
}

export function readOptions(options: Path, members: Bindings = new Map()): Bindings {
  for (const [option, value] of entriesOf(options)) {
    if (option === 'props') {
      addProps(namesIn(value), value, members);
    } else if (option === 'computed') {
      for (const [name, declaration] of entriesOf(value))
        members.set(name, { keys: [], member: { role: 'getter', declaration } });
    } else if (HOLDS_MEMBERS.test(option)) {
      const { node } = value;
      const objects = isFunction(node) ? returnedValues({ ...value, node }) : [value];
      for (const [key, declaration] of objects.flatMap(entriesOf)) {
        const name = option === 'components' ? pascalCase(key) : key;
        members.set(name, {
          value: declaration,
          keys: [],
          member: { role: option === 'data' ? 'state' : 'value', declaration },
        });
      }
    }
  }
  return members;
}

function readComponent(program: Path): Bindings {
  const members: Bindings = new Map();

  for (const statement of childrenOf(program.node)) {
    if (statement.type === 'ExportDefaultDeclaration') {
      const exported = unwrap(statement.declaration as Node);
      const options = exported.type === 'CallExpression' ? exported.arguments[0] : exported;
      if (options) readOptions(below(program, options), members);
    } else if (statement.type === 'VariableDeclaration' || statement.type === 'ExpressionStatement') {
      walk(below(program, statement), (path) => {
        if (path.node.type !== 'CallExpression' || lastNameOf(path.node.callee) !== 'defineProps') return;
        const [definition] = path.node.arguments;
        addProps(propsOf(path, program), definition && below(path, definition), members);
      });
    }
  }
  return members;
}

function addProps(names: string[], definitions: Path | undefined, members: Bindings): void {
  const declarations = new Map(definitions && entriesOf(definitions));
  for (const name of names)
    members.set(name, { keys: [], member: { role: 'prop', declaration: declarations.get(name) } });
}

/** The names in the argument of `defineProps`, or in its type as far as this file tells. */
function propsOf(call: Path, program: Path): string[] {
  const declarations = childrenOf(program.node).map(
    (statement) => (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement,
  );
  const seen = new Set<Node>();

  function namesInType(node: Node): string[] {
    if (seen.has(node)) return [];
    seen.add(node);
    if (/^TS(Property|Method)Signature$/.test(node.type)) return [keyOf(node) ?? ''];
    if (node.type !== 'Identifier')
      return node.type.startsWith('TS') ? childrenOf(node).flatMap(namesInType) : [];
    const local = declarations.filter(
      (one) => one.type.startsWith('TS') && 'id' in one && lastNameOf(one.id as Node) === node.name,
    );
    return local.length > 0 ? local.flatMap(namesInType) : [IMPORTED_PROPS];
  }
  const [, ...others] = childrenOf(call.node);
  return others.flatMap((child) => [...namesIn(below(call, child)), ...namesInType(child)]);
}

function namesIn(path: Path): string[] {
  const { node } = path;
  if (node.type === 'ArrayExpression') return node.elements.flatMap((element) => stringOf(element) ?? []);
  return entriesOf(path).map(([name]) => name);
}

export function entriesOf(path: Path): [string, Path][] {
  const object = unwrap(path.node);
  if (object.type !== 'ObjectExpression') return [];
  return object.properties.flatMap((property) => {
    const key = keyOf(property);
    return property.type === 'Property' && key ? [[key, below(below(path, property), property.value)]] : [];
  });
}
