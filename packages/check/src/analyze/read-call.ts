import type * as ES from 'estree';
import { below, startOf, stringOf, unwrap, type Node, type Path } from '../parse/tree';
import { hasOwnTable, namesNoRoute } from './evaluate';
import type { Mention, Use } from './facts';
import type { Guards } from './guards';
import type { Meaning, Trust } from './meaning';
import { constantAt } from './scope';
import { sketchParams } from './sketch-params';
import { candidatesOf } from './strings';

type Call = Path<ES.CallExpression>;

/** What a call of `callee` does with routes. */
export function readCall(call: Call, callee: Meaning, guards: Guards): Use | undefined {
  if (callee.kind !== 'route' && callee.kind !== 'member') return undefined;
  const { trust } = callee;
  const place = { offset: startOf(call.node), trust };
  const [first, second] = call.node.arguments;

  if (callee.kind === 'route' || callee.name === 'request' || callee.name === 'form') {
    return namesNoRoute(call.node) ? undefined : readLink(call, trust, guards);
  }
  if (callee.name === 'resolve') {
    const method = second ? (stringOf(second)?.toUpperCase() ?? '*') : 'GET';
    return { ...place, kind: 'unbounded', what: 'resolve()', method };
  }
  if (callee.name !== 'current') return undefined;

  if (!first || namesNoRoute(call.node)) {
    return { ...place, kind: 'unbounded', what: 'current() with no pattern', method: 'GET' };
  }
  const patterns = patternsIn(below(call, first)).flatMap((pattern) => mentionsAt(pattern, call, guards));
  return { ...place, kind: 'current', patterns };
}

function readLink(call: Call, trust: Trust, guards: Guards): Use {
  const [name, params, absolute] = call.node.arguments;
  const sketch = sketchParams(params);
  return {
    kind: 'link',
    offset: startOf(call.node),
    trust: hasOwnTable(call.node) ? 'none' : trust,
    names: mentionsAt(below(call, name!), call, guards),
    sketch,
    // A relative URL needs fewer values, so an unknown argument counts as `false`.
    absolute: absolute && absolute.type === 'Literal' && absolute.value === true,
  };
}

function patternsIn(path: Path): Path[] {
  const list = constantAt(path) ?? path;
  const node = unwrap(list.node);
  if (node.type !== 'ArrayExpression') return [path];
  return node.elements.flatMap((element) => (element ? below(list, element as Node) : []));
}

function mentionsAt(path: Path, call: Call, guards: Guards): Mention[] {
  return candidatesOf(path).map(({ text, certain, path: origin }) => ({
    text,
    certain,
    offset: startOf(origin.node),
    guards: certain ? [...guards.around(origin), ...guards.around(call)] : [],
  }));
}
