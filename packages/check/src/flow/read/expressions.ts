import type * as ES from 'estree';
import {
  below,
  isFunction,
  isWrapper,
  keyOf,
  stringOf,
  unwrap,
  type Node,
  type Path,
} from '../../parse/tree';
import {
  call,
  constant,
  either,
  FALSE,
  member,
  NULL,
  test,
  TRUE,
  under,
  UNDECIDED,
  UNDEFINED,
  UNKNOWN,
  when,
  withDefault,
  type Part,
  type Term,
} from '../terms';
import { readCall, readList } from './calls';
import { readName, readOwnMember, readThis } from './names';
import { isClass, type Reader } from './reader';

export function readExpression(path: Path, reader: Reader): Term {
  const { node } = path;
  const read = (child: Node): Term => reader.child(path, child);
  if (isWrapper(node)) return read(node.expression);
  if (isFunction(node) || isClass(node)) return reader.functionAt(path);

  switch (node.type) {
    case 'Literal':
      return readLiteral(node, reader);
    case 'Identifier':
      return readName(node.name, path, reader);
    case 'ThisExpression':
      return readThis(path, reader);
    case 'TemplateLiteral':
      return readTemplate(node, read, reader);
    case 'MemberExpression':
      if (node.computed) return { kind: 'lookup', object: read(node.object), key: read(node.property) };
      if (unwrap(node.object).type === 'ThisExpression') return readOwnMember(keyOf(node)!, path, reader);
      return member(read(node.object), keyOf(node) ?? '');
    case 'ArrayExpression':
      return readList(node.elements, path, reader);
    case 'ObjectExpression':
      return { kind: 'object', parts: node.properties.map((one) => readPart(below(path, one), reader)) };
    case 'CallExpression':
    case 'NewExpression':
      return readCall(path as Path<ES.CallExpression>, reader);
    case 'ImportExpression':
      return { kind: 'import', importer: reader.module, specifier: stringOf(node.source) ?? '' };
    case 'AwaitExpression':
      return read(node.argument);
    case 'AssignmentExpression':
      return node.operator === '=' ? read(node.right) : UNKNOWN;
    case 'ConditionalExpression': {
      const arm = (value: Node, outcome: boolean): Term =>
        under(reader.conditions.after(undefined, below(path, node.test), outcome), read(value));
      return either(arm(node.consequent, true), arm(node.alternate, false));
    }
    case 'LogicalExpression': {
      const [left, right] = [read(node.left), read(node.right)];
      if (node.operator === '&&') return either(when(left, false, FALSE), when(left, true, right));
      return withDefault(left, right, node.operator === '||' ? test('!', left) : test('==', left, NULL));
    }
    case 'BinaryExpression':
      if (node.operator === '+') return { kind: 'join', left: read(node.left), right: read(node.right) };
      return test(node.operator, read(node.left), read(node.right));
    case 'UpdateExpression':
      return UNDECIDED;
    case 'UnaryExpression':
      return node.operator === 'void' ? UNDEFINED : test(node.operator, read(node.argument));
    default:
      return (node.type as string) === 'RegExpLiteral' ? UNDECIDED : UNKNOWN;
  }
}

function readLiteral(node: ES.Literal, reader: Reader): Term {
  const { value } = node;
  if (typeof value === 'string') return reader.constantAt(node, value);
  if (typeof value === 'number') return constant(value);
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  return value === null ? NULL : UNDECIDED;
}

function readTemplate(node: ES.TemplateLiteral, read: (node: Node) => Term, reader: Reader): Term {
  // Most are sentences and lists of classes.
  if (node.expressions.length > 0 && node.quasis.some(({ value }) => /\s/.test(value.raw))) return UNKNOWN;
  const parts = node.quasis.flatMap(({ value: { cooked } }, index) => [
    ...(cooked || index === 0 ? [reader.constantAt(node, cooked ?? '')] : []),
    ...node.expressions.slice(index, index + 1).map(read),
  ]);
  return parts.reduce((left, right) => ({ kind: 'join', left, right }));
}

function readPart(path: Path<ES.Property | ES.SpreadElement>, reader: Reader): Part {
  const { node } = path;
  if (node.type !== 'Property') return { spread: reader.child(path, node.argument) };
  const key = keyOf(node) ?? (node.key.type === 'Literal' ? String(node.key.value) : undefined);
  const value = reader.child(path, node.value);
  return {
    key: key === undefined ? undefined : reader.constantAt(node.key, key),
    value: node.kind === 'get' ? call(value) : value,
  };
}
