import { failConfig } from './config/check-config';
import { changeConfig, readConfig, type Settings } from './config/settings';
import { fail } from './error';
import type { Dictionary } from './guards';
import { readLocation, readSearch } from './location/read-location';
import { resolveUrl } from './location/resolve-url';
import { withQuery } from './location/with-query';
import { matchRoute, paramsOf } from './match/match-route';
import { matchesPattern } from './match/matches-pattern';
import type { Match } from './match/search';
import { parseQuery } from './query/parse-query';
import { buildExplained } from './router/build-explained';
import { matchesParams } from './router/matches-params';
import type {
  ConfigInput,
  ConfigSource,
  ParsedQs,
  RouteLink,
  RouterConstructor,
  RouterMembers,
} from './types';
import { insertQuery } from './url-text/split-url';

/** Told of every read, so that an adapter can record what a view depends on. */
export type Track = (readsLocation: boolean) => void;

export class RouterImplementation {
  // Not `#private`: those fields throw behind a proxy, and frameworks wrap whatever is put in their state.
  private readonly source: ConfigSource | undefined;
  private readonly absolute: boolean | undefined;
  private readonly settings: Settings;
  private readonly track: Track | undefined;

  constructor(source?: ConfigSource, absolute?: boolean, settings: Settings = {}, track?: Track) {
    this.source = source;
    this.absolute = absolute;
    this.settings = settings;
    this.track = track;
  }

  private read(readsLocation: boolean): ConfigInput {
    this.track?.(readsLocation);
    return readConfig(this.settings, this.source);
  }

  /** Only the Router's own `absolute` switches this off. The config's is about links. */
  private get readsOrigin(): boolean {
    return this.absolute === undefined || this.absolute;
  }

  private match(config: ConfigInput): Match | undefined {
    const place = readLocation(config);
    return place && matchRoute(config, place, this.readsOrigin);
  }

  get config(): ConfigInput {
    return this.read(false);
  }

  current(pattern?: string | string[], params?: unknown): string | boolean | undefined {
    const config = this.read(true);
    const match = this.match(config);
    if (!pattern) return match?.candidate.name;
    if (!match) return false;

    const { name } = match.candidate;
    const isNamed = Array.isArray(pattern)
      ? pattern.some((one) => matchesPattern(String(one), name))
      : matchesPattern(String(pattern), name);
    if (!isNamed || params == null) return isNamed;
    return matchesParams(match, this.queryParams, params, config, this.readsOrigin);
  }

  has(name: string): boolean {
    return Object.hasOwn(this.config.routes, name);
  }

  get params(): ParsedQs {
    return { ...this.routeParams, ...this.queryParams };
  }

  get routeParams(): Record<string, string> {
    return paramsOf(this.match(this.read(true)));
  }

  get queryParams(): ParsedQs {
    return parseQuery(readSearch(this.read(true)));
  }

  resolve(
    url: string | URL,
    method = 'GET',
  ): { name: string; params: Dictionary; query: ParsedQs } | undefined {
    const config = this.read(true);
    const target = resolveUrl(url, config);
    if (!target) return undefined;

    const find = (within: ConfigInput): Match | undefined =>
      matchRoute(within, target, this.readsOrigin, method.toUpperCase());
    // A path may leave out the app's folder, as the relative URLs from `route()` do.
    const isPath = /^\/(?!\/)/.test(String(url));
    const match = find(config) ?? (isPath ? find({ ...config, url: '' }) : undefined);
    return match && { name: match.candidate.name, params: paramsOf(match), query: parseQuery(target.search) };
  }

  request(
    name: string,
    params?: unknown,
    absolute: boolean | undefined = this.absolute,
  ): { url: string; method: string } {
    const { config } = this;
    const url = buildExplained(this.settings, config, name, params, absolute);
    const { methods } = config.routes[name]!;
    if (!Array.isArray(methods)) failConfig(`routes.${name}.methods`, 'an array');
    const method = methods.find((one) => one !== 'HEAD' && one !== 'OPTIONS') ?? methods[0] ?? 'GET';
    return { url, method: method === 'HEAD' ? 'get' : method.toLowerCase() };
  }

  form(name: string, params?: unknown, absolute?: boolean): { action: string; method: string } {
    const { url, method } = this.request(name, params, absolute);
    if (method === 'get' || method === 'post') return { action: url, method };

    const hasQuery = /^[^#]*\?/.test(url);
    return {
      action: insertQuery(url, `_method=${method.toUpperCase()}`, hasQuery ? '&' : '?'),
      method: 'post',
    };
  }

  link(name: string, params?: unknown, options?: { section?: string | string[] }): RouteLink {
    const href = buildExplained(this.settings, this.config, name, params, this.absolute);
    if (this.current(name, params)) return { href, 'aria-current': 'page' };
    return options?.section && this.current(options.section) ? { href, 'aria-current': 'true' } : { href };
  }

  withQuery(changes: Dictionary, absolute: boolean | undefined = this.absolute): string {
    return withQuery(this.read(true), changes, absolute);
  }

  configure(changes: Partial<ConfigInput>): void {
    changeConfig(this.settings, changes);
  }

  /** A Router in an `href` comes from a name that turned out to be missing. */
  toString(): never {
    return fail(
      'unknown-route',
      'a Router is no URL. route() returns one when its name is missing or empty.',
    );
  }

  /** Keeps the route table out of logs and stored state. The tag has it refused as a parameter's value. */
  toJSON(): object {
    return { [Symbol.toStringTag]: 'Router' };
  }
}

/**
 * What `route()` returns when it is given no name.
 *
 * @example
 * new Router(Ziggy).current('posts.*');
 */
export const Router = RouterImplementation as unknown as RouterConstructor;
export type Router = RouterMembers;
