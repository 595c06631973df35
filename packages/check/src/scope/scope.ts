import type * as ES from 'estree';
import { below, childrenOf, isFunction, keyOf, once, stringOf, type Node, type Path } from '../parse/tree';
import type { Binding, Bindings } from './binding';
import { componentMember } from './vue-members';

const SCOPE_TYPES = new Set([
  'Program',
  'VueTemplate',
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'CatchClause',
]);

/** What `name` refers to at `path`, or `undefined` for a global. */
export function findBinding(name: string, path: Path): Binding | undefined {
  let child: Node | undefined;
  for (let scope: Path | undefined = path; scope; child = scope.node, scope = scope.parent) {
    if (!SCOPE_TYPES.has(scope.type)) continue;
    const { node } = scope;
    if (node.type === 'VueTemplate') {
      const program = scope.parent!;
      return (node.seesScript ? findBinding(name, program) : undefined) ?? componentMember(name, program);
    }
    const binding = bindingsOf(scope).get(name);
    // What a loop goes through cannot see the loop's own variables.
    if (binding && !(node.type === 'ForOfStatement' && node.right === child)) return binding;
  }
  return undefined;
}

/** The expression that a constant was given, if `path` names one. */
export function constantAt(path: Path): Path | undefined {
  const binding = path.node.type === 'Identifier' ? findBinding(path.node.name, path) : undefined;
  return binding?.constant && binding.keys.length === 0 ? binding.value : undefined;
}

const bindingsOf = (scope: Path): Bindings => once(scope, readBindings);

function readBindings(scope: Path): Bindings {
  const { node } = scope;
  const bindings: Bindings = new Map();

  if (isFunction(node)) {
    if (node.type === 'FunctionExpression' && node.id) bindings.set(node.id.name, { keys: [] });
    for (const parameter of node.params) declarePattern(parameter, { keys: [] }, bindings);
    hoistVariables(below(scope, node.body), bindings);
  } else if (node.type === 'CatchClause') {
    if (node.param) declarePattern(node.param, { keys: [] }, bindings);
  } else {
    if (node.type === 'Program') hoistVariables(scope, bindings);
    const statements = node.type === 'SwitchStatement' ? node.cases.flatMap(childrenOf) : childrenOf(node);
    for (const statement of statements) declare(below(scope, statement), bindings);
  }
  return bindings;
}

function hoistVariables(path: Path, bindings: Bindings): void {
  for (const node of childrenOf(path.node)) {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') declare(below(path, node), bindings);
    else if (/(Statement|Clause|Case)$/.test(node.type)) hoistVariables(below(path, node), bindings);
  }
}

function declare(path: Path, bindings: Bindings): void {
  const { node } = path;
  // `declare const route` only describes the global.
  if ('declare' in node && node.declare) return;

  switch (node.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      if (node.declaration) declare(below(path, node.declaration as Node), bindings);
      break;
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      if (node.id) bindings.set(node.id.name, { value: path, keys: [] });
      break;
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        const value = init ? below(path, init) : undefined;
        declarePattern(id, { value, keys: [], constant: node.kind === 'const' }, bindings);
      }
      break;
    case 'ImportDeclaration':
      for (const specifier of node.specifiers) {
        bindings.set(specifier.local.name, { module: stringOf(node.source), keys: importedKeys(specifier) });
      }
      break;
    case 'TSEnumDeclaration' as 'ClassExpression':
      if (node.id) bindings.set(node.id.name, { keys: [] });
      break;
    case 'LabeledStatement': {
      // Svelte's `$: name = value` declares the name.
      const assignment = node.body.type === 'ExpressionStatement' ? node.body.expression : undefined;
      if (node.label.name === '$' && assignment?.type === 'AssignmentExpression') {
        declarePattern(assignment.left, { value: below(path, assignment.right), keys: [] }, bindings);
      }
    }
  }
}

export const exportedName = (node: ES.Identifier | ES.Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value);

function importedKeys(specifier: ES.ImportDeclaration['specifiers'][number]): string[] {
  if (specifier.type === 'ImportSpecifier') return [exportedName(specifier.imported)];
  return specifier.type === 'ImportDefaultSpecifier' ? ['default'] : [];
}

function declarePattern(pattern: Node, source: Binding, bindings: Bindings): void {
  if (pattern.type === 'Identifier') {
    bindings.set(pattern.name, source);
  } else if (pattern.type === 'AssignmentPattern') {
    declarePattern(pattern.left, { ...source, constant: false }, bindings);
  } else if (pattern.type === 'ObjectPattern') {
    for (const property of pattern.properties) {
      const key = keyOf(property);
      const member = key === undefined ? { keys: [] } : { ...source, keys: [...source.keys, key] };
      declarePattern(property.type === 'Property' ? property.value : property, member, bindings);
    }
  } else if (/^(ArrayPattern|RestElement|TSParameterProperty)$/.test(pattern.type)) {
    for (const element of childrenOf(pattern)) declarePattern(element, { keys: [] }, bindings);
  }
}

export function declaredNames(declaration: Node): string[] {
  const bindings = new Map<string, Binding>();
  const declared = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
  for (const node of declared) if ('id' in node && node.id) declarePattern(node.id, { keys: [] }, bindings);
  return [...bindings.keys()];
}
