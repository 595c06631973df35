import type * as ES from 'estree';
import { childrenOf, keyOf, lastNameOf, startOf, stringOf, unwrap, type Node } from '../parse/tree';

/** A value in a call that deserves a warning if it lands in the path. */
export interface Suspect {
  kind: 'empty' | 'encoded';
  /** What stands for it in the sketch. */
  token: string;
  offset: number;
}

/** Params of the same shape as those in a call, with a word for each value, to try on the real URL builder. */
export interface Sketch {
  params: unknown;
  /** False if the call may pass more than the sketch shows. */
  complete: boolean;
  suspects: Suspect[];
}

const KEY_NAME = /^(id|uuid|ulid|slug)$|(_id|_uuid|_slug|[a-z](Id|Uuid|Slug))$/;

export function sketchParams(argument: Node | undefined): Sketch {
  const sketch: Sketch = { params: undefined, complete: true, suspects: [] };

  function value(node: Node): unknown {
    if (node.type === 'Literal' && node.value === null) return null;
    if (node.type === 'Identifier' && node.name === 'undefined') return undefined;
    if (stringOf(node)?.startsWith('#')) return '#fragment';

    const token = `value${startOf(node)}token`;
    if (stringOf(node) === '') sketch.suspects.push({ kind: 'empty', token, offset: startOf(node) });
    const encoder = encoderIn(node);
    if (encoder) sketch.suspects.push({ kind: 'encoded', token, offset: startOf(encoder) });
    return token;
  }

  function object({ properties }: ES.ObjectExpression): object {
    const entries = properties.flatMap((property) => {
      const key = keyOf(property);
      if (property.type !== 'Property' || key === undefined) sketch.complete = false;
      else if (key !== '_query') return [[key, value(unwrap(property.value))]];
      return [];
    });
    return Object.fromEntries(entries);
  }

  function item(node: Node): unknown {
    if (node.type === 'ObjectExpression') return object(node);
    // It may be an object that holds any number of values.
    if (!isScalar(node)) sketch.complete = false;
    return value(node);
  }

  function list({ elements }: ES.ArrayExpression): unknown[] {
    const spread = elements.findIndex((element) => element?.type === 'SpreadElement');
    if (spread >= 0) sketch.complete = false;
    return elements
      .slice(0, spread < 0 ? undefined : spread)
      .map((element) => element && item(unwrap(element)));
  }

  const node = argument && unwrap(argument);
  if (node) sketch.params = node.type === 'ArrayExpression' ? list(node) : item(node);
  return sketch;
}

function isScalar(node: Node): boolean {
  if (node.type === 'CallExpression')
    return /^(encodeURI(Component)?|String|Number)$/.test(lastNameOf(node.callee) ?? '');
  if (node.type === 'Literal' || node.type === 'TemplateLiteral' || node.type === 'BinaryExpression')
    return true;
  const name = lastNameOf(node) ?? '';
  return name === 'undefined' || KEY_NAME.test(name);
}

/** The call of `encodeURIComponent` that is a value, or is joined into it. */
function encoderIn(node: Node): Node | undefined {
  if (node.type === 'CallExpression')
    return lastNameOf(node.callee) === 'encodeURIComponent' ? node : undefined;
  if (node.type !== 'TemplateLiteral' && node.type !== 'BinaryExpression') return undefined;
  return childrenOf(node).map(encoderIn).find(Boolean);
}
