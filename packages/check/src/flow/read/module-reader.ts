import type * as ES from 'estree';
import {
  below,
  isFunctionType,
  isReference,
  keyOf,
  lastNameOf,
  stringOf,
  unwrap,
  type FunctionNode,
  type Node,
  type Path,
} from '../../parse/tree';
import type { Binding } from '../../scope/binding';
import { findBinding } from '../../scope/scope';
import { pascalCase } from '../../scope/vue-members';
import {
  doubtful,
  entryOf,
  itemOf,
  listOf,
  member,
  tuple,
  under,
  UNDECIDED,
  UNDEFINED,
  UNKNOWN,
  withDefault,
  type Context,
  type Module,
  type Term,
} from '../terms';
import { Assignments, declare } from './assignments';
import { addCall } from './calls';
import { propOf, propsGivenBy, readDefaults } from './components';
import { alwaysLeaves } from './conditions';
import { destinationOf, isLazyComponent } from './destination';
import { readExport } from './exports';
import { readExpression } from './expressions';
import { findOwnMember, readBinding } from './names';
import { isClass, Reader, type Readers } from './reader';

/** Turns one file into terms. It is shown every node, and then finished. */
export class ModuleReader {
  readonly #reader: Reader;
  readonly #assignments: Assignments;

  constructor(program: Path, language: string, file: Pick<Readers, 'asksForRoute' | 'isSource'>) {
    this.#reader = new Reader(program, language, {
      expression: readExpression,
      binding: readBinding,
      ...file,
    });
    this.#assignments = new Assignments(this.#reader);
  }

  term(path: Path): Term {
    return this.#reader.term(path);
  }

  contextOf(path: Path): Context {
    return this.#reader.contextOf(path);
  }

  finish(): Module {
    const { module, component, language } = this.#reader;
    if (language === 'vue') readDefaults(this.#reader);
    if (component) module.exports.set('default', component);
    this.#assignments.finish();
    return module;
  }

  visit(path: Path): void {
    const reader = this.#reader;
    const { node } = path;
    if (isFunctionType(path.type)) this.#function(path as Path<FunctionNode>);

    switch (node.type) {
      case 'Identifier':
        if (isReference(path)) this.#read(path, findBinding(node.name, path));
        break;
      case 'MemberExpression':
        if (unwrap(node.object).type === 'ThisExpression')
          this.#read(path, findOwnMember(keyOf(node) ?? '', path, reader));
        break;
      case 'CallExpression':
        this.#call(path as Path<ES.CallExpression>);
        break;
      case 'Element':
        if (node.component)
          addCall(path, node.component, tuple(propsGivenBy({ ...path, node }, reader)), reader);
        break;
      case 'VariableDeclarator':
        declare(below(path, node.id), this.#initialValue({ ...path, node }), reader);
        break;
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        if (node.id) declare(below(path.parent!, node.id), reader.term(path), reader);
        break;
      case 'TSEnumDeclaration' as 'ClassExpression':
        if (node.id && !isClass(node)) declare(below(path, node.id), this.#enumeration(path), reader);
        break;
      case 'AssignmentExpression':
        this.#assignment({ ...path, node });
        break;
      case 'UpdateExpression':
        this.#assignments.add(below(path, node.argument), countsThroughList(path) ? UNKNOWN : UNDECIDED);
        break;
      case 'UnaryExpression':
        if (node.operator === 'delete') this.#assignments.add(below(path, node.argument), UNKNOWN);
        break;
      case 'ReturnStatement':
        reader
          .ownerOf(path)
          ?.returns.push(
            under(
              reader.conditions.around(path),
              node.argument ? reader.child(path, node.argument) : UNDEFINED,
            ),
          );
        break;
      case 'ImportExpression':
        if (!this.#isLazyImport(path)) reader.module.opened.push(stringOf(node.source) ?? '');
        break;
      case 'ImportDeclaration':
        if (node.specifiers.some(({ type }) => type === 'ImportNamespaceSpecifier'))
          reader.module.opened.push(stringOf(node.source)!);
        break;
      case 'ExportAllDeclaration':
      case 'ExportDefaultDeclaration':
      case 'ExportNamedDeclaration':
        readExport(path, reader);
    }
  }

  #function(path: Path<FunctionNode>): void {
    const reader = this.#reader;
    const { params, body, generator } = path.node;
    const func = reader.functionAt(path);
    params.forEach((parameter, index) => {
      if (parameter.type !== 'RestElement')
        return declare(below(path, parameter), member(func.arguments, String(index)), reader);
      const rest = index === 0 ? func.arguments : listOf(doubtful(itemOf(func.arguments)));
      declare(below(path, parameter.argument), rest, reader);
    });
    if (generator) func.returns = [UNKNOWN];
    else if (body.type !== 'BlockStatement') func.returns = [reader.child(path, body)];
    else if (!alwaysLeaves(body)) func.returns = [UNDEFINED];
  }

  /** A function that is read, and not called there, may be called with anything. */
  #read(path: Path, binding: Binding | undefined): void {
    const mayBeFunction =
      binding?.module ??
      /Function|Class|Call|^Identifier/.test(binding?.value ? unwrap(binding.value.node).type : '');
    if (!mayBeFunction) return;
    const { isFollowed, isVariable } = destinationOf(path, this.#reader.language);
    if (isFollowed && !isVariable) return;
    const isRenamed = binding?.module || binding?.member || isLazyComponent(binding?.value?.node);
    const label = isRenamed ? undefined : lastNameOf(path.node);
    this.#reader.addSite(path, this.#reader.term(path), UNKNOWN, label);
  }

  /** The uses of a lazy component that has a name are found, as those of an import are. */
  #isLazyImport({ parent }: Path): boolean {
    const call = parent?.type === 'ArrowFunctionExpression' ? parent.parent : undefined;
    return !!call && isLazyComponent(call.node) && destinationOf(call, this.#reader.language).isFollowed;
  }

  #call(path: Path<ES.CallExpression>): void {
    const reader = this.#reader;
    const term = reader.term(path);
    if (term.kind === 'import') reader.module.opened.push(term.specifier);

    const [name, component] = path.node.arguments;
    if (component && stringOf(name) && lastNameOf(path.node.callee) === 'component') {
      reader.module.components.set(pascalCase(stringOf(name)!), reader.child(path, component));
    }
  }

  #initialValue(path: Path<ES.VariableDeclarator>): Term {
    const reader = this.#reader;
    const { id, init } = path.node;
    const [declaration, holder] = [path.parent!, path.parent!.parent!];
    const { node } = holder;
    if (
      (node.type === 'ForOfStatement' || node.type === 'ForInStatement') &&
      node.left === declaration.node
    ) {
      const source = reader.child(holder, node.right);
      return node.type === 'ForOfStatement' ? itemOf(source) : member(entryOf(source), '0');
    }

    const value = init ? reader.child(path, init) : UNDEFINED;
    const isProp =
      reader.language === 'svelte' &&
      node.type === 'ExportNamedDeclaration' &&
      (declaration.node as ES.VariableDeclaration).kind !== 'const';
    return isProp ? withDefault(propOf(lastNameOf(id) ?? '', reader), value) : value;
  }

  #assignment(path: Path<ES.AssignmentExpression>): void {
    const { left, right, operator } = path.node;
    const value = /^(=|\?\?=|\|\|=)$/.test(operator) ? this.#reader.child(path, right) : UNDECIDED;
    // Svelte's `$: name = value` declares the name.
    if (path.parent?.parent?.node.type === 'LabeledStatement' && left.type !== 'MemberExpression')
      declare(below(path, left), value, this.#reader);
    else this.#assignments.add(below(path, left), value);
  }

  #enumeration(path: Path): Term {
    const { members } = path.node as unknown as { members: { id: Node; initializer?: Node }[] };
    const parts = members.map(({ id, initializer }) => ({
      key: this.#reader.constantAt(id, stringOf(id) ?? lastNameOf(id)),
      value: initializer ? this.#reader.child(path, initializer) : UNDECIDED,
    }));
    return { kind: 'object', parts };
  }
}

/** The `i++` of `for (let i = 0; i < list.length; i++)`. Any other counter may leave items out. */
function countsThroughList({ node, parent }: Path): boolean {
  const loop = parent?.node;
  if (loop?.type !== 'ForStatement' || loop.update !== node || loop.test?.type !== 'BinaryExpression')
    return false;
  const start = loop.init?.type === 'VariableDeclaration' ? loop.init.declarations[0]?.init : undefined;
  return start?.type === 'Literal' && start.value === 0 && keyOf(loop.test.right) === 'length';
}
