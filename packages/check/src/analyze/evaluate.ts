import type * as ES from 'estree';
import {
  below,
  isFunction,
  keyOf,
  lastNameOf,
  stringOf,
  unwrap,
  type FunctionNode,
  type Node,
  type Path,
} from '../parse/tree';
import type { Binding } from '../scope/binding';
import {
  DOUBTFUL_ROUTE,
  globalMeaning,
  memberMeaning,
  OUR_ROUTE,
  type Exports,
  type Meaning,
} from './meaning';
import { returnedValues } from '../scope/returned-values';
import { findBinding } from '../scope/scope';
import { componentMember, optionsAround, readOptions } from '../scope/vue-members';

export type ExportsOf = (specifier: string) => Exports | undefined;

/** Works out what the expressions of one file mean. */
export class Evaluator {
  readonly #program: Path;
  readonly #language: string;
  readonly #exportsOf: ExportsOf;
  readonly #known = new Map<Binding, Meaning | undefined>();

  constructor(program: Path, language: string, exportsOf: ExportsOf) {
    this.#program = program;
    this.#language = language;
    this.#exportsOf = exportsOf;
  }

  /** `scope` is the path of `expression` or of a node around it. */
  meaningOf(expression: Node, scope: Path): Meaning | undefined {
    const node = unwrap(expression);
    if (isFunction(node))
      return this.#function(scope.node === node ? { ...scope, node } : below(scope, node));

    switch (node.type) {
      case 'Identifier':
        return this.variable(node.name, scope);
      case 'MemberExpression': {
        const key = keyOf(node);
        if (key === undefined) return undefined;
        if (unwrap(node.object).type === 'ThisExpression') return this.#ownMember(key, scope);
        return memberMeaning(this.meaningOf(node.object, scope), key);
      }
      case 'CallExpression':
      case 'NewExpression':
        return this.#call(node, scope);
      case 'AwaitExpression':
        return this.meaningOf(node.argument, scope);
      case 'ImportExpression':
        return this.#module(stringOf(node.source));
      case 'LogicalExpression':
        return this.meaningOf(node.operator === '&&' ? node.right : node.left, scope);
      case 'ObjectExpression':
        return this.#object(node, scope);
      default:
        return undefined;
    }
  }

  variable(name: string, scope: Path): Meaning | undefined {
    const binding = findBinding(name, scope);
    if (!binding && this.#language === 'svelte' && name.startsWith('$')) {
      const store = this.variable(name.slice(1), scope);
      if (store?.kind === 'store') return OUR_ROUTE;
      return name === '$route' ? DOUBTFUL_ROUTE : undefined;
    }
    if (!binding) return globalMeaning(name);
    return this.#binding(binding) ?? (name === 'route' ? DOUBTFUL_ROUTE : undefined);
  }

  #binding(binding: Binding): Meaning | undefined {
    if (!this.#known.has(binding)) {
      // A binding that refers to itself finds this entry, and stops.
      this.#known.set(binding, undefined);
      const { value, module, keys } = binding;
      const whole = value ? this.meaningOf(value.node, value) : this.#module(module);
      this.#known.set(binding, keys.reduce(memberMeaning, whole));
    }
    return this.#known.get(binding);
  }

  #module(specifier: string | undefined): Meaning | undefined {
    const members = specifier && this.#exportsOf(specifier);
    return members ? { kind: 'object', members } : undefined;
  }

  /** `this.route` is ours in a Vue component that has no `route` of its own. */
  #ownMember(name: string, scope: Path): Meaning | undefined {
    if (name !== 'route' && name !== '$route') return undefined;
    const options = optionsAround(scope);
    if (!options && (this.#language !== 'vue' || hasOwnerWith(name, scope)))
      return memberMeaning(undefined, name);

    const own = options ? readOptions(options).get(name) : componentMember(name, this.#program);
    if (!own) return globalMeaning(name);
    // `route() { return this.route }` must not be followed for ever.
    const isAlias = own.value?.node.type === 'Identifier';
    return (isAlias ? this.#binding(own) : undefined) ?? DOUBTFUL_ROUTE;
  }

  #call(call: ES.CallExpression, scope: Path): Meaning | undefined {
    const [first] = call.arguments;
    const callee = this.meaningOf(call.callee, scope);
    if (callee?.kind === 'route') {
      return namesNoRoute(call)
        ? { kind: 'router', trust: hasOwnTable(call) ? 'none' : callee.trust }
        : undefined;
    }
    if (callee?.kind === 'factory') return hasOwnTable(call) ? undefined : callee.result;
    if (!first) return undefined;

    switch (lastNameOf(call.callee)) {
      case 'require':
        return this.#module(stringOf(first));
      case 'inject':
        return stringOf(first) === 'route' ? { kind: 'route', trust: 'global' } : undefined;
      case 'get':
        return this.meaningOf(first, scope)?.kind === 'store' ? OUR_ROUTE : undefined;
      case 'fromStore':
        return this.meaningOf(first, scope)?.kind === 'store'
          ? { kind: 'object', members: { current: OUR_ROUTE } }
          : undefined;
      default:
        return undefined;
    }
  }

  #object({ properties }: ES.ObjectExpression, scope: Path): Meaning | undefined {
    const members = properties.flatMap((property): [string, Meaning][] => {
      const key = keyOf(property);
      const meaning = property.type === 'Property' && this.meaningOf(property.value, scope);
      return key && meaning ? [[key, meaning]] : [];
    });
    return members.length > 0 ? { kind: 'object', members: Object.fromEntries(members) } : undefined;
  }

  /** A function that hands its arguments on to `route`, or one that returns something of ours. */
  #function(path: Path<FunctionNode>): Meaning | undefined {
    const [returned, ...others] = returnedValues(path);
    if (!returned || others.length > 0) return undefined;

    const { params, body } = path.node;
    const call = unwrap(returned.node);
    const doesNothingElse = body.type !== 'BlockStatement' || body.body.length === 1;
    if (doesNothingElse && call.type === 'CallExpression' && isHandedOn(params[0], call.arguments[0])) {
      const callee = this.meaningOf(call.callee, returned);
      if (callee?.kind === 'route') {
        const keepsParams = params[0]?.type === 'RestElement' || isHandedOn(params[1], call.arguments[1]);
        return { kind: 'route', trust: keepsParams || callee.trust === 'none' ? callee.trust : 'names' };
      }
    }
    const result = this.meaningOf(call, returned);
    return result && { kind: 'factory', result };
  }
}

/** `route()` and `route(undefined, undefined, false)` give the Router. */
export function namesNoRoute({ arguments: [name] }: ES.CallExpression): boolean {
  if (name?.type === 'Identifier') return name.name === 'undefined';
  return !name || (name.type === 'Literal' && (name.value === null || name.value === ''));
}

/** Whether a config with routes of its own is written into the call. */
export function hasOwnTable(call: ES.CallExpression): boolean {
  const config = call.arguments[3] ?? (call.arguments.length === 1 ? call.arguments[0] : undefined);
  return (
    config?.type === 'ObjectExpression' &&
    config.properties.some(
      (property) =>
        property.type === 'Property' &&
        keyOf(property) === 'routes' &&
        property.value.type === 'ObjectExpression',
    )
  );
}

function isHandedOn(parameter: Node | undefined, argument: Node | undefined): boolean {
  if (parameter?.type === 'RestElement') {
    return argument?.type === 'SpreadElement' && isHandedOn(parameter.argument, argument.argument);
  }
  const given = argument && unwrap(argument);
  return parameter?.type === 'Identifier' && given?.type === 'Identifier' && parameter.name === given.name;
}

/** Whether a class or an object around `path` has a member of this name. */
function hasOwnerWith(name: string, path: Path | undefined): boolean {
  if (!path) return false;
  const { node } = path;
  const members =
    (node.type === 'ClassBody' && node.body) || (node.type === 'ObjectExpression' && node.properties);
  return (members && members.some((member) => keyOf(member) === name)) || hasOwnerWith(name, path.parent);
}
