// A tree of path segments. It only narrows the search: each candidate's own pattern has the last word.
import { whereOf } from '../template/where';
import { definitionOf, listCandidates, type Candidate, type Routes } from './candidates';

interface IndexNode {
  candidates: Candidate[];
  /** Made when a path first reaches this node, so that one server render pays for one branch. */
  children: Map<string, IndexNode> | undefined;
}

export interface RouteIndex {
  root: IndexNode;
  all: Candidate[];
  nameCount: number;
}

/** The key of the child for segments with parameters. No segment of a path can equal it. */
const ANY_SEGMENT = '/';

/** To Symfony, braces around any other name are literal text. */
const PARAMETER = /\{[\w\x80-\uffff]+\??\}/;

export function createIndex(routes: Routes): RouteIndex {
  const names = Object.keys(routes);
  const all = listCandidates(routes, names);
  return { root: { candidates: all, children: undefined }, all, nameCount: names.length };
}

/** Whether these are still the routes that were indexed. It takes time in proportion to their number. */
export const isIndexOf = (routes: Routes, { all, nameCount }: RouteIndex): boolean =>
  Object.keys(routes).length === nameCount &&
  all.every((candidate) => definitionOf(routes, candidate)?.uri === candidate.uri);

/** `undefined` past the last segment. */
function segmentAt(path: string, depth: number): string | undefined {
  let start = path[0] === '/' ? 1 : 0;
  for (let skipped = 0; skipped < depth; skipped++) {
    const slash = path.indexOf('/', start);
    if (slash < 0) return undefined;
    start = slash + 1;
  }
  const end = path.indexOf('/', start);
  return path.slice(start, end < 0 ? undefined : end);
}

function maySpanSegments(segment: string, wheres: object | undefined): boolean {
  for (const name in wheres) {
    if (whereOf(wheres, name)?.staysInSegment === false && segment.includes(`{${name}}`)) return true;
  }
  return false;
}

/** The child that a candidate belongs to: `''` if it ends here, and none if it may be of any length. */
function childKey(routes: Routes, candidate: Candidate, depth: number): string | undefined {
  const segment = segmentAt(candidate.uri, depth) ?? '';
  if (!segment.includes('{') || !PARAMETER.test(segment)) return segment;
  if (segment.includes('?') || maySpanSegments(segment, definitionOf(routes, candidate)?.wheres))
    return undefined;
  return ANY_SEGMENT;
}

/** Moves a node's candidates down to its children, where they can go. */
function split(routes: Routes, node: IndexNode, depth: number): Map<string, IndexNode> {
  const children = new Map<string, IndexNode>();
  const staying: Candidate[] = [];

  for (const candidate of node.candidates) {
    const key = childKey(routes, candidate, depth);
    if (key === undefined) {
      staying.push(candidate);
      continue;
    }
    const child = children.get(key);
    if (child) child.candidates.push(candidate);
    else children.set(key, { candidates: [candidate], children: undefined });
  }
  node.candidates = staying;
  return children;
}

function inTurn(some: Candidate[], others: Candidate[] | undefined): Candidate[] {
  if (!others?.length) return some;
  return some.length ? [...some, ...others].sort((a, b) => a.turn - b.turn) : others;
}

/** The candidates below `node` that could match `path`, in turn. The list may be the index's own. */
export function findCandidates(routes: Routes, node: IndexNode, path: string, depth = 0): Candidate[] {
  const children = (node.children ??= split(routes, node, depth));
  const segment = segmentAt(path, depth);
  const literal = children.get(segment ?? '');
  const any = segment === undefined ? undefined : children.get(ANY_SEGMENT);

  const found = inTurn(
    node.candidates,
    segment ? literal && findCandidates(routes, literal, path, depth + 1) : literal?.candidates,
  );
  return inTurn(found, any && findCandidates(routes, any, path, depth + 1));
}
