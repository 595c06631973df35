// What a name stands for: a variable, an import, or a member of a component or a class.
import { SELF, type Path } from '../../parse/tree';
import type { Binding } from '../../scope/binding';
import { classBodyAround, classMembers } from '../../scope/class-members';
import { findBinding } from '../../scope/scope';
import { componentMember, IMPORTED_PROPS, optionsAround } from '../../scope/vue-members';
import { call, either, member, UNDEFINED, UNKNOWN, type Term } from '../terms';
import { attributesOf, propOf, propsOf } from './components';
import { isPrivate } from './destination';
import type { Reader } from './reader';

export function readName(name: string, path: Path, reader: Reader): Term {
  const binding = findBinding(name, path);
  const inTemplate = reader.language === 'vue' && isInTemplate(path);
  if (binding) {
    const variable = reader.variable(binding, name);
    return inTemplate ? { kind: 'unref', value: variable } : variable;
  }

  if (name === 'undefined') return UNDEFINED;
  if (name === SELF) return reader.component ?? UNKNOWN;
  if (name === '$props' || name === '$$props') return propsOf(reader);
  if (name === '$attrs') return attributesOf(reader);
  if (inTemplate && path.parent?.node.type === 'Element') return { kind: 'component', name };
  const mayBeProp = inTemplate && /^[a-z]/.test(name) && componentMember(IMPORTED_PROPS, reader.program);
  return mayBeProp ? propOf(name, reader) : member(UNKNOWN, name);
}

export function isInTemplate({ type, parent }: Path): boolean {
  return type === 'VueTemplate' || (!!parent && isInTemplate(parent));
}

/** What `this.name` refers to. */
export function findOwnMember(name: string, path: Path, reader: Reader): Binding | undefined {
  const body = classBodyAround(path);
  if (body) return classMembers(body).get(name);
  return reader.language === 'vue' && optionsAround(path) ? componentMember(name, reader.program) : undefined;
}

export function readOwnMember(name: string, path: Path, reader: Reader): Term {
  const binding = findOwnMember(name, path, reader);
  if (binding) {
    const variable = reader.variable(binding, name);
    return reader.language === 'vue' ? { kind: 'unref', value: variable } : variable;
  }
  const owner = name === 'props' && classBodyAround(path)?.parent;
  return owner ? member(reader.functionAt(owner).arguments, '0') : member(readThis(path, reader), name);
}

/** In the method of an object, `this` is most often that object. */
export function readThis(start: Path, reader: Reader): Term {
  let path: Path | undefined = start;
  while (path && !/^(Function|Class)/.test(path.type)) path = path.parent;
  const object = path?.parent?.type === 'Property' ? path.parent.parent : undefined;
  return object?.type === 'ObjectExpression' ? either(reader.term(object), UNKNOWN) : UNKNOWN;
}

export function readBinding(binding: Binding, name: string, reader: Reader): Term | undefined {
  const { module: specifier, keys } = binding;
  if (specifier !== undefined)
    return keys.reduce<Term>(member, { kind: 'import', importer: reader.module, specifier });
  if (!binding.member) return undefined;

  const { role, declaration } = binding.member;
  if (role === 'prop' || !declaration) return propOf(name, reader);
  const value = reader.term(declaration);
  if (role === 'getter') return value.kind === 'function' ? call(value) : UNKNOWN;

  // Other code may set a flag in `data`, or a public field.
  const field = declaration.parent!.node;
  const isPublic =
    field.type === 'PropertyDefinition' &&
    !isPrivate(field) &&
    !('readonly' in field) &&
    value.kind !== 'function';
  return isPublic || (role === 'state' && value.kind === 'constant') ? either(value, UNKNOWN) : value;
}
