import type { ConfigInput } from '../types';
import { read } from '../values';

type Routes = ConfigInput['routes'];

/** A tree of path segments that only narrows the search. A node is split when a path first reaches it. */
interface IndexNode {
  /** A rank is `tier * size + position`, and the lowest that matches wins. */
  ranks: number[];
  children?: Map<string, IndexNode>;
}

/**
 * It holds numbers and strings, and no route. The garbage collector copies whatever a WeakMap's value refers to,
 * which would be most of the cost of a server render with a fresh config.
 */
export interface RouteIndex extends IndexNode {
  names: string[];
  uris: string[];
}

/** After the routes that Laravel matches come those with an optional missing from the middle, then fallbacks. */
export const LENIENT_TIER = 1;
const FALLBACK_TIER = 2;

/** The key of the child for segments with parameters. No segment of a path can equal it. */
const ANY_SEGMENT = '/';

/** Digits, letters and their ranges, alternatives and counts: a `where` that cannot match a slash. */
const WITHIN_SEGMENT = /^(?:\w-\w|\\[dw]|-(?=[[\]])|[\w[\]{},|+*])*$/;

/** To Symfony, braces around any other name are literal text. */
const PARAMETER = /\{[\w\x80-\uffff]+\??\}/;

/** JavaScript moves a numeric name to the front, so a fallback, or a catch-all named `404`, is found by its URI. */
const isLastResort = (name: string, uri: string): boolean =>
  uri.endsWith('{fallbackPlaceholder}') || (name === '404' && /^\{[^{}]+\}$/.test(uri));

export function createIndex(routes: Routes): RouteIndex {
  const names = Object.keys(routes);
  const uris = names.map((name) => routes[name]?.uri as string);
  const ranks: number[] = [];

  uris.forEach((uri, position) => {
    if (typeof uri !== 'string') return;
    ranks.push(isLastResort(names[position]!, uri) ? FALLBACK_TIER * names.length + position : position);
    if (uri.includes('?')) ranks.push(LENIENT_TIER * names.length + position);
  });
  return { names, uris, ranks };
}

/** Whether these are still the routes that were indexed. It takes time in proportion to their number. */
export function isIndexOf(routes: Routes, { names, uris }: RouteIndex): boolean {
  return (
    Object.keys(routes).length === names.length && names.every((name, at) => routes[name]?.uri === uris[at])
  );
}

/** `''` past the last segment. */
function segmentAt(path: string, depth: number): string {
  let start = +(path[0] === '/');
  for (; depth > 0; depth--) {
    start = path.indexOf('/', start) + 1;
    if (!start) return '';
  }
  const end = path.indexOf('/', start);
  return end < 0 ? path.slice(start) : path.slice(start, end);
}

/** The child that a route belongs to, or `undefined` if it may end here or span several segments. */
function keyOf(segment: string, routes: Routes, name: string): string | undefined {
  if (!segment.includes('{') || !PARAMETER.test(segment)) return segment || undefined;
  if (segment.includes('?')) return undefined;
  const wheres = routes[name]?.wheres;
  for (const parameter in wheres) {
    const where = String(read(wheres, parameter));
    if (segment.includes(`{${parameter}}`) && !WITHIN_SEGMENT.test(where)) return undefined;
  }
  return ANY_SEGMENT;
}

function split(
  routes: Routes,
  { names, uris }: RouteIndex,
  node: IndexNode,
  depth: number,
): Map<string, IndexNode> {
  const children = new Map<string, IndexNode>();

  node.ranks = node.ranks.filter((rank) => {
    const position = rank % names.length;
    const key = keyOf(segmentAt(uris[position]!, depth), routes, names[position]!);
    if (key === undefined) return true;

    const child = children.get(key);
    if (child) child.ranks.push(rank);
    else children.set(key, { ranks: [rank] });
    return false;
  });
  return children;
}

/** The ranks of the routes that could match `path`, in order. */
export function findRanks(routes: Routes, index: RouteIndex, path: string): number[] {
  const found: number[] = [];

  const visit = (node: IndexNode | undefined, depth: number): void => {
    if (!node) return;
    const children = (node.children ??= split(routes, index, node, depth));
    for (const rank of node.ranks) found.push(rank);

    if (!children.size) return;
    visit(children.get(segmentAt(path, depth)), depth + 1);
    visit(children.get(ANY_SEGMENT), depth + 1);
  };

  visit(index, 0);
  return found.length > 1 ? found.sort((a, b) => a - b) : found;
}
