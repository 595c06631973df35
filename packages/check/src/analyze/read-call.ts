import type * as ES from 'estree';
import type { ModuleReader } from '../flow/read/module-reader';
import { flattened, member, UNKNOWN, type Term } from '../flow/terms';
import { below, holderOf, keyOf, startOf, stringOf, type Path } from '../parse/tree';
import { hasOwnTable, namesNoRoute } from './evaluate';
import type { UrlOptions, Use } from './facts';
import type { Meaning } from './meaning';
import { sketchParams } from './sketch-params';

type Call = Path<ES.CallExpression>;

/** HTML's own, Inertia's, and those of the starter kits. */
const LINK_TAG = /^(a|(inertia|(responsive)?nav|dropdown|text)?link)$/i;
/** With one of these, or a spread, a click may send another method. */
const CHANGES_CLICK = /method|click|^(use:|on[bB]efore|data-?(remote|turbo|confirm)|hx|wire|v-)/i;

/** What a call of `callee` does with routes. */
export function readCall(call: Call, callee: Meaning, flow: ModuleReader): Use | undefined {
  if (callee.kind !== 'route' && callee.kind !== 'member') return undefined;
  const action = callee.kind === 'route' ? 'route' : callee.name;
  const { arguments: args, end = 0 } = call.node as ES.CallExpression & { end?: number };
  const place = {
    offset: startOf(call.node),
    trust: hasOwnTable(call.node) ? 'none' : callee.trust,
  } as const;
  const argument = (index: number): Term | undefined => {
    if (args.slice(0, index + 1).some(({ type }) => type === 'SpreadElement')) return UNKNOWN;
    return args[index] && flow.term(below(call, args[index]));
  };

  if (action === 'resolve') {
    const method = args[1] ? (stringOf(args[1])?.toUpperCase() ?? '*') : 'GET';
    return { ...place, kind: 'unbounded', what: 'resolve()', method };
  }
  if (namesNoRoute(call.node)) {
    return action === 'current'
      ? { ...place, kind: 'unbounded', what: 'current() with no pattern', method: 'GET' }
      : undefined;
  }
  if (!/^(route|request|form|link|current|has)$/.test(action)) return undefined;

  const { offset, trust } = place;
  const { condition, owner } = flow.contextOf(call);
  const use = (name?: Term, patterns?: Term, url?: UrlOptions): Use => ({
    kind: 'call',
    action,
    offset,
    end,
    trust,
    condition,
    owner,
    name,
    patterns,
    url,
  });
  const first = argument(0)!;
  if (action === 'current') return use(undefined, first.kind === 'constant' ? first : flattened(first));
  if (action === 'has') return use(first);

  const options = action === 'link' ? argument(2) : undefined;
  const absolute = action === 'link' ? undefined : args[2];
  return use(first, options && flattened(member(options, 'section')), {
    sketch: sketchParams(args[1]),
    // A relative URL needs fewer values, so an unknown argument counts as `false`.
    absolute: absolute && absolute.type === 'Literal' && absolute.value === true,
    isLink: action === 'link' ? !isChanged(linkAround(call)) : action === 'route' && isHref(call),
    isTried: isTried(call),
  });
}

/** The attributes among which a call stands, as a value or a spread. */
function linkAround(call: Call): Path | undefined {
  const object = holderOf(call).holder?.parent;
  return object?.parent?.node.type === 'Element' ? object : undefined;
}

function isChanged(attributes: Path | undefined, own?: Path): boolean {
  const { properties = [] } = (attributes?.node ?? {}) as Partial<ES.ObjectExpression>;
  return properties.some((one) =>
    one.type === 'SpreadElement' ? !!own : CHANGES_CLICK.test(keyOf(one) ?? 'method'),
  );
}

function isHref(call: Call): boolean {
  const attributes = linkAround(call);
  const tag = attributes?.parent?.node;
  const { holder } = holderOf(call);
  return (
    tag?.type === 'Element' &&
    LINK_TAG.test(tag.name.replaceAll('-', '')) &&
    keyOf(holder!.node) === 'href' &&
    !isChanged(attributes, holder)
  );
}

/** `try { return route(name) } catch { … }` expects names that do not exist. */
function isTried(call: Call): boolean {
  let statement = holderOf(call).holder;
  if (/^(AssignmentExpression|VariableDeclarator)$/.test(statement?.type ?? ''))
    statement = statement?.parent;
  const outer = statement?.parent?.parent?.node;
  if (outer?.type !== 'TryStatement' || !outer.handler || outer.block !== statement?.parent?.node)
    return false;
  // Any more, and the `try` is most likely there for a request.
  const [, ...others] = outer.block.body;
  return others.every(({ type }) => type === 'ReturnStatement');
}
