import type { ConfigInput, RouteDefinition } from '../types';

export interface Candidate {
  name: string;
  definition: RouteDefinition;
  /** The lowest rank that matches wins. */
  rank: number;
  /** Whether an optional parameter may be missing from the middle of the path. */
  lenient: boolean;
  /** How much of the URI the nodes above have consumed. */
  offset: number;
}

/** A tree of path segments that only narrows the search. A node is split when a path first reaches it. */
export interface IndexNode {
  candidates: Candidate[];
  children?: Map<string, IndexNode>;
}

export interface RouteIndex extends IndexNode {
  /** The number of routes when it was built. Ranks from here on are second choices. */
  size: number;
}

/** The key of the child for segments with parameters. No segment of a path can equal it. */
const ANY_SEGMENT = '/';

/** Digits, letters and their ranges, alternatives and counts: a `where` that cannot match a slash. */
const WITHIN_SEGMENT = /^(?:\w-\w|\\[dw]|-(?=[[\]])|[\w[\]{},|+*])*$/;

/** To Symfony, braces around any other name are literal text. */
const PARAMETER = /\{[\w\x80-\uffff]+\??\}/;

export function createIndex(routes: ConfigInput['routes']): RouteIndex {
  const names = Object.keys(routes);
  const size = names.length;
  const candidates: Candidate[] = [];

  names.forEach((name, position) => {
    const definition = routes[name]!;
    const uri = definition?.uri;
    if (typeof uri !== 'string') return;

    // JavaScript moves a numeric name such as `404` to the front, so a fallback is found by its URI.
    const rank = uri.endsWith('{fallbackPlaceholder}') ? 2 * size + position : position;
    const offset = +(uri[0] === '/');
    candidates.push({ name, definition, rank, lenient: false, offset });
    if (uri.includes('?}'))
      candidates.push({ name, definition, rank: size + position, lenient: true, offset });
  });
  return { candidates, size };
}

/** The child that a route belongs to, or `undefined` if it may end here or span several segments. */
function keyOf(segment: string, { wheres }: RouteDefinition): string | undefined {
  if (!segment.includes('{') || !PARAMETER.test(segment)) return segment || undefined;
  if (segment.includes('?')) return undefined;
  for (const name in wheres) {
    const where = String((wheres as Record<string, unknown>)[name]);
    if (segment.includes(`{${name}}`) && !WITHIN_SEGMENT.test(where)) return undefined;
  }
  return ANY_SEGMENT;
}

function split(node: IndexNode): Map<string, IndexNode> {
  const children = new Map<string, IndexNode>();

  node.candidates = node.candidates.filter((candidate) => {
    const { definition, offset } = candidate;
    const end = definition.uri.indexOf('/', offset) + 1 || definition.uri.length + 1;
    const key = keyOf(definition.uri.slice(offset, end - 1), definition);
    if (key === undefined) return true;

    candidate.offset = end;
    const child = children.get(key);
    if (child) child.candidates.push(candidate);
    else children.set(key, { candidates: [candidate] });
    return false;
  });
  return children;
}

/** Adds to `found` every route that could match the rest of `path`, from `offset` on. */
export function collectCandidates(
  node: IndexNode | undefined,
  path: string,
  offset: number,
  found: Candidate[],
): Candidate[] {
  if (node) {
    const children = (node.children ??= split(node));
    for (const candidate of node.candidates) found.push(candidate);

    if (children.size && offset <= path.length) {
      const end = path.indexOf('/', offset) + 1 || path.length + 1;
      collectCandidates(children.get(path.slice(offset, end - 1)), path, end, found);
      collectCandidates(children.get(ANY_SEGMENT), path, end, found);
    }
  }
  return found;
}
