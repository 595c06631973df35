import { createRoute, matchesPattern, nearestNames, ZiggyError } from '@ziggy/core';
import type { UrlOptions } from '../analyze/facts';
import type { RouteTable } from '../routes/route-table';
import type { Problem } from './finding';

/** Without an offset, it lies in the name. */
export type Fault = Omit<Problem, 'offset'> & { offset?: number };

const MOST_SUGGESTIONS = 3;

/** Judges names, patterns and params against one route table. */
export class Rules {
  readonly #table: RouteTable;
  readonly #names: string[];
  /** The shapes of the URIs that answer a GET. */
  readonly #pages: Set<string>;
  readonly #unnamedPages: string[];
  readonly #route: (name: string, params: unknown, absolute?: boolean) => string;
  readonly #suggestions = new Map<string, string>();
  readonly #matches = new Map<string, boolean>();

  /** `defaults` names the parameters that are filled at run time. */
  constructor(table: RouteTable, defaults: string[], unnamedPages: string[]) {
    this.#pages = new Set(
      Object.values(table.routes)
        .flatMap((route) => [route, ...(route.others ?? [])])
        .flatMap(({ uri, methods }) => (methods.includes('GET') ? shapeOf(uri) : [])),
    );
    this.#unnamedPages = unnamedPages.map(shapeOf);
    this.#table = table;
    this.#names = Object.keys(table.routes);
    // The words of a sketch are not real values, so nothing here may test or escape them.
    const routes = Object.entries(table.routes).map(([name, route]) => [
      name,
      { ...route, wheres: undefined },
    ]);
    this.#route = createRoute({
      url: 'https://app.test',
      absolute: table.absolute,
      defaults: { ...table.defaults, ...Object.fromEntries(defaults.map((name) => [name, 'default'])) },
      routes: Object.fromEntries(routes),
    }) as (name: string, params: unknown, absolute?: boolean) => string;
  }

  has(name: string): boolean {
    return Object.hasOwn(this.#table.routes, name);
  }

  matchesAny(pattern: string): boolean {
    if (!this.#matches.has(pattern)) {
      this.#matches.set(
        pattern,
        this.has(pattern) || this.#names.some((name) => matchesPattern(pattern, name)),
      );
    }
    return this.#matches.get(pattern)!;
  }

  unknownRoute(name: string): Fault {
    return { code: 'unknown-route', message: `Route '${name}' does not exist.${this.#suggest(name)}` };
  }

  /** A link sends a GET, which any route with the same URI may answer. */
  checkLink(name: string): Fault[] {
    const { uri, methods } = this.#table.routes[name]!;
    const shape = shapeOf(uri);
    if (this.#pages.has(shape) || this.#unnamedPages.some((end) => shape.endsWith(end))) return [];
    const message =
      `A link sends GET, and '${name}' only takes ${methods.join(' or ')}. ` +
      `Give Inertia's Link method="${methods[0]?.toLowerCase()}", or use a form.`;
    return [{ code: 'wrong-method', message }];
  }

  unmatchedPattern(text: string): Fault {
    if (text.includes('|')) {
      const message = `In the pattern '${text}', | is plain text and not "or". Pass an array of patterns.`;
      return { code: 'pattern-alternation', message };
    }
    const message = `The pattern '${text}' matches no route, so current() is always false.${this.#suggestPattern(text)}`;
    return { code: 'unmatched-pattern', message };
  }

  checkParams(name: string, { sketch, absolute }: UrlOptions): Fault[] {
    const outcome = this.#build(name, sketch.params, absolute);
    if (sketch.complete && outcome.missing) {
      return [{ code: 'missing-parameter', message: outcome.missing }];
    }

    return sketch.suspects.flatMap(({ kind, token, offset }): Problem[] => {
      if (kind === 'empty') {
        const { missing } = this.#build(name, without(token, sketch.params), absolute);
        if (!missing || missing === outcome.missing) return [];
        return [
          {
            code: 'empty-parameter',
            offset,
            message: `'' counts as no value: ${missing} Pass the real value.`,
          },
        ];
      }
      const path = outcome.url?.replace(/^https?:\/\/[^/]*|[?#].*/g, '');
      if (this.#table.encoding !== 'strict' || !path?.includes(token)) return [];
      const message = `Strict encoding escapes this path value of '${name}' a second time. Remove encodeURIComponent().`;
      return [{ code: 'double-encoding', offset, message }];
    });
  }

  #build(name: string, params: unknown, absolute: boolean | undefined): { url?: string; missing?: string } {
    try {
      return { url: this.#route(name, params, absolute) };
    } catch (error) {
      if (!(error instanceof ZiggyError)) throw error;
      return error.code === 'missing-parameter'
        ? { missing: error.message.replace(/^Ziggy error: /, '') }
        : {};
    }
  }

  #suggest(name: string): string {
    if (name.includes('\uFFFD'))
      return ' This file is not valid UTF-8, so a bundler misreads the name too. Save it as UTF-8.';
    if (!this.#suggestions.has(name))
      this.#suggestions.set(name, didYouMean(nearestNames(name, this.#names)));
    return this.#suggestions.get(name)!;
  }

  /** For `customers.*`, the groups with a prefix before it, such as `store.customers.*`. */
  #suggestPattern(pattern: string): string {
    if (!pattern.includes('*')) return this.#suggest(pattern);
    const start = `.${pattern.slice(0, pattern.indexOf('*'))}`;
    const prefixed = this.#names
      .filter((name) => matchesPattern(`*.${pattern}`, name))
      .map((name) => name.slice(0, name.indexOf(start) + 1) + pattern);
    return didYouMean([...new Set(prefixed)]);
  }
}

/** `/posts/{}`, whatever its parameter is called. */
const shapeOf = (uri: string): string => `/${uri.replace(/^\/|\/$/g, '').replace(/\{[^}]*\}/g, '{}')}`;

function didYouMean(names: string[]): string {
  const nearest = names.slice(0, MOST_SUGGESTIONS).map((name) => `'${name}'`);
  return nearest.length > 0 ? ` Did you mean ${nearest.join(' or ')}?` : '';
}

/** Params with `null` in the place of one token. */
function without(token: string, params: unknown): unknown {
  return JSON.parse(JSON.stringify(params).replace(`"${token}"`, 'null'));
}
