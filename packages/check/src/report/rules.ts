import { createRoute, matchesPattern, nearestNames, ZiggyError } from '@ziggy/core';
import type { Mention, Use } from '../analyze/facts';
import type { RouteTable } from '../routes/route-table';
import type { Problem } from './finding';

type Link = Extract<Use, { kind: 'link' }>;

const MOST_SUGGESTIONS = 3;

/** Judges names, patterns and params against one route table. */
export class Rules {
  readonly #table: RouteTable;
  readonly #names: string[];
  readonly #route: (name: string, params: unknown, absolute?: boolean) => string;
  readonly #suggestions = new Map<string, string>();
  readonly #matches = new Map<string, boolean>();

  /** `defaults` names the parameters that are filled at run time. */
  constructor(table: RouteTable, defaults: string[]) {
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

  checkName({ text, offset }: Mention): Problem[] {
    if (this.has(text)) return [];
    return [
      { code: 'unknown-route', offset, message: `Route '${text}' does not exist.${this.#suggest(text)}` },
    ];
  }

  checkPattern({ text, offset }: Mention): Problem[] {
    if (!this.#matches.has(text)) {
      this.#matches.set(text, this.has(text) || this.#names.some((name) => matchesPattern(text, name)));
    }
    if (this.#matches.get(text)) return [];

    if (text.includes('|')) {
      const message = `In the pattern '${text}', | is plain text and not "or". Pass an array of patterns.`;
      return [{ code: 'pattern-alternation', offset, message }];
    }
    const message = `The pattern '${text}' matches no route, so current() is always false.${this.#suggestPattern(text)}`;
    return [{ code: 'unmatched-pattern', offset, message }];
  }

  checkParams({ text: name, offset }: Mention, { sketch, absolute }: Link): Problem[] {
    const outcome = this.#build(name, sketch.params, absolute);
    if (sketch.complete && outcome.missing) {
      return [{ code: 'missing-parameter', offset, message: outcome.missing }];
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

function didYouMean(names: string[]): string {
  const nearest = names.slice(0, MOST_SUGGESTIONS).map((name) => `'${name}'`);
  return nearest.length > 0 ? ` Did you mean ${nearest.join(' or ')}?` : '';
}

/** Params with `null` in the place of one token. */
function without(token: string, params: unknown): unknown {
  return JSON.parse(JSON.stringify(params).replace(`"${token}"`, 'null'));
}
