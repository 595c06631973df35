// How variables and members get their values.
import { below, isWrapper, keyOf, unwrap, type Node, type Path } from '../../parse/tree';
import { findBinding } from '../../scope/scope';
import {
  doubtful,
  either,
  itemOf,
  listOf,
  member,
  under,
  UNKNOWN,
  withDefault,
  type Term,
  type Variable,
} from '../terms';
import { findOwnMember, isInTemplate } from './names';
import type { Reader } from './reader';

type Store = (target: Path, value: Term) => void;

/** Gives the variables of a declaration or a parameter their values. */
export function declare(pattern: Path, value: Term, reader: Reader): void {
  destructure(pattern, value, reader, (target, part) => {
    const variable = variableAt(target, reader);
    if (!variable) return;
    variable.owner = reader.ownerOf(target);
    variable.sources = variable.sources.concat(part);
  });
}

/** The assignments of one file. What they do to a variable is known once all are. */
export class Assignments {
  readonly #reader: Reader;
  readonly #values = new Map<Variable, Term[]>();

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  add(pattern: Path, value: Term): void {
    const reader = this.#reader;
    destructure(pattern, value, reader, (target, part) => {
      const { node } = target;
      const written = under(reader.conditions.around(pattern), part);
      const variable = variableAt(target, reader);
      if (variable && node.type === 'Identifier' && findBinding(node.name, target)?.constant) {
        // A template assigns to a ref without `.value`.
        if (isInTemplate(target))
          reader.module.writes.push({ target: variable, key: 'value', value: written });
      } else if (variable) {
        if (!this.#values.has(variable)) this.#values.set(variable, []);
        this.#values.get(variable)!.push(written);
      } else if (node.type === 'MemberExpression' && keyOf(node) === 'length') {
        reader.module.writes.push({
          target: reader.child(target, node.object),
          key: undefined,
          value: either(),
          removes: true,
        });
      } else if (node.type === 'MemberExpression') {
        reader.module.writes.push({
          target: reader.child(target, node.object),
          key: keyOf(node),
          value: written,
        });
      }
    });
  }

  /** The order of statements is not followed, so a value is certain only if each branch sets a constant of its own. */
  finish(): void {
    for (const [variable, values] of this.#values) {
      const branches = new Set(
        values.map((value) => value.kind === 'when' && value.value.kind === 'constant' && value.condition),
      );
      const areApart = values.length === 1 || (branches.size === values.length && !branches.has(false));
      variable.sources = [...variable.sources.map(doubtful), ...(areApart ? values : values.map(doubtful))];
    }
  }
}

function variableAt(path: Path, reader: Reader): Variable | undefined {
  const { node } = path;
  if (node.type === 'Identifier') {
    const binding = findBinding(node.name, path);
    return binding && reader.variable(binding, node.name);
  }
  const key =
    node.type === 'MemberExpression' && unwrap(node.object).type === 'ThisExpression' && keyOf(node);
  const binding = key && findOwnMember(key, path, reader);
  return binding ? reader.variable(binding, key) : undefined;
}

function destructure(path: Path, value: Term, reader: Reader, store: Store): void {
  const { node } = path;
  const into = (parent: Path, pattern: Node, part: Term): void =>
    destructure(below(parent, pattern), part, reader, store);
  if (isWrapper(node)) return into(path, node.expression, value);

  switch (node.type) {
    case 'AssignmentPattern':
      return into(path, node.left, withDefault(reader.hold(value, path), reader.child(path, node.right)));
    case 'ArrayPattern': {
      const list = reader.hold(value, path);
      return node.elements.forEach((element, index) => {
        if (element?.type === 'RestElement') into(path, element.argument, listOf(doubtful(itemOf(list))));
        else if (element) into(path, element, member(list, String(index)));
      });
    }
    case 'ObjectPattern': {
      const object = reader.hold(value, path);
      const omits = node.properties.flatMap((property) => keyOf(property) ?? []);
      return node.properties.forEach((property) => {
        if (property.type === 'RestElement')
          return into(path, property.argument, { kind: 'object', parts: [{ spread: object, omits }] });
        const key = keyOf(property);
        into(path, property.value, key === undefined ? UNKNOWN : member(object, key));
      });
    }
    default:
      store(path, value);
  }
}
