import { createRoute } from '@ziggy/core';
import type { Route } from '../routes/route-table';

/** Letters, digits, their ranges, alternatives and counts: a `where` that can never match a slash. */
const STAYS_IN_SEGMENT = /^(?:\w-\w|\\[dw.-]|-(?=[[\]])|\[\^\/\]|\((?:\?:)?|(?<!\[)\^|[\w[\]{},|+*?)$])*$/;

/** The segments that every URL of a route has. If it is `open`, anything may follow them, or nothing. */
interface Shape {
  segments: string[];
  open: boolean;
}

function whereOf({ wheres }: Route, parameter: string): string | undefined {
  return new Map(Object.entries(wheres ?? {})).get(parameter)?.toString();
}

function shapeOf(route: Route): Shape {
  const { uri, lists } = route;
  const spansSegments = (name: string): boolean =>
    !!lists?.includes(name) || !STAYS_IN_SEGMENT.test(whereOf(route, name) ?? '');
  const segments = uri.replace(/^\/|\/+$/g, '').split('/');
  const end = segments.findIndex(
    (segment) =>
      segment.includes('?}') ||
      [...segment.matchAll(/\{([^{}]+)\}/g)].some(([, name]) => spansSegments(name!)),
  );
  return { segments: end < 0 ? segments : segments.slice(0, end), open: end >= 0 };
}

/** A segment with parameters, which are renamed so that segments of one form have one `key`. */
interface Variable {
  key: string;
  uri: string;
  wheres: Record<string, unknown>;
}

function variableOf(segment: string, route: Route): Variable {
  const wheres: Record<string, unknown> = {};
  const uri = segment.replace(/\{(\w+)\}/g, (_, name: string, index: number) => {
    const where = whereOf(route, name);
    if (where) wheres[`p${index}`] = where;
    return `{p${index}}`;
  });
  return { key: JSON.stringify([uri, wheres]), uri, wheres };
}

interface Branch {
  literals: Map<string, Branch>;
  variables: Map<string, Branch>;
  /** The segment that leads here, if it has parameters. */
  variable?: Variable;
  /** The highest rank of the routes that end here, that are open from here, and that are anywhere from here down. */
  ending: number;
  open: number;
  below: number;
}

const newBranch = (variable?: Variable): Branch => ({
  literals: new Map(),
  variables: new Map(),
  variable,
  ending: -1,
  open: -1,
  below: -1,
});

/** Routes with ranks, in a tree of their segments. When in doubt it sees an overlap, and it ignores domains. */
export class Overlaps {
  readonly #root = newBranch();
  readonly #matchers = new Map<string, { resolve(url: string): unknown }>();

  add(route: Route, rank: number): void {
    const { segments, open } = shapeOf(route);
    let branch = this.#root;
    for (const segment of segments) {
      branch.below = Math.max(branch.below, rank);
      const variable = segment.includes('{') ? variableOf(segment, route) : undefined;
      const children = variable ? branch.variables : branch.literals;
      const key = variable?.key ?? segment;
      if (!children.has(key)) children.set(key, newBranch(variable));
      branch = children.get(key)!;
    }
    for (const field of ['below', open ? 'open' : 'ending'] as const)
      branch[field] = Math.max(branch[field], rank);
  }

  /** Whether one URL could match both `route` and a route of a higher rank. */
  hasLater(route: Route, rank: number): boolean {
    const { segments, open } = shapeOf(route);

    const search = (branch: Branch | undefined, depth: number): boolean => {
      if (!branch || branch.below <= rank) return false;
      if (branch.open > rank) return true;
      const segment = segments[depth];
      if (segment === undefined) return open || branch.ending > rank;

      const goesOn = (child: Branch | undefined): boolean => search(child, depth + 1);
      const variables = [...branch.variables.values()];
      if (!segment.includes('{')) {
        return (
          goesOn(branch.literals.get(segment)) ||
          variables.some((child) => goesOn(child) && this.#accepts(child.variable!, segment))
        );
      }
      const own = variableOf(segment, route);
      return (
        variables.some(goesOn) ||
        [...branch.literals].some(([text, child]) => goesOn(child) && this.#accepts(own, text))
      );
    };
    return search(this.#root, 0);
  }

  /** Whether a segment with parameters can be this text. The real matcher decides. */
  #accepts({ key, uri, wheres }: Variable, text: string): boolean {
    // These cannot be put to it as a URL.
    if (/^\.*$|\p{Surrogate}/u.test(text)) return true;
    if (!this.#matchers.has(key)) {
      this.#matchers.set(
        key,
        createRoute({ url: '', routes: { segment: { uri, methods: ['GET'], wheres } } }),
      );
    }
    return !!this.#matchers.get(key)!.resolve(`https://app.test/${encodeURIComponent(text)}`);
  }
}
