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

const OPTIONS =
  /^(methods|computed|watch|data|setup|render|(before)?(create|mount|update|unmount|destroy)(e?d)?)$/i;

/** A prop, method or other member of the component in a `.vue` file. It hides the global of that name. */
export function componentMember(name: string, program: Path): Binding | undefined {
  return once(below(program, COMPONENT), () => readComponent(program)).get(name);
}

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
    if (option === 'props' || option === 'computed') {
      for (const name of namesIn(value)) members.set(name, { keys: [] });
    } else if (option === 'methods' || option === 'data' || option === 'setup') {
      const { node } = value;
      const objects = isFunction(node) ? returnedValues({ ...value, node }) : [value];
      for (const [name, member] of objects.flatMap(entriesOf)) members.set(name, { value: member, keys: [] });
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
        for (const name of propsOf(path, program)) members.set(name, { keys: [] });
      });
    }
  }
  return members;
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
    return declarations
      .filter((one) => one.type.startsWith('TS') && 'id' in one && lastNameOf(one.id as Node) === node.name)
      .flatMap(namesInType);
  }
  return childrenOf(call.node).flatMap((child) => [...namesIn(below(call, child)), ...namesInType(child)]);
}

function namesIn(path: Path): string[] {
  const { node } = path;
  if (node.type === 'ArrayExpression') return node.elements.flatMap((element) => stringOf(element) ?? []);
  return entriesOf(path).map(([name]) => name);
}

function entriesOf(path: Path): [string, Path][] {
  const object = unwrap(path.node);
  if (object.type !== 'ObjectExpression') return [];
  return object.properties.flatMap((property) => {
    const key = keyOf(property);
    return property.type === 'Property' && key ? [[key, below(path, property.value)]] : [];
  });
}
