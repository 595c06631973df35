import { failConfig } from './config/check-config';
import { changeConfig, readConfig, type Settings } from './config/settings';
import { readLocation, splitUrl } from './location/read-location';
import { withQuery } from './location/with-query';
import { matchRoute, paramsOf, type Match } from './match/match-route';
import { matchesParams } from './match/matches-params';
import { matchesPattern } from './match/matches-pattern';
import { parseQuery } from './match/parse-query';
import { urlFor } from './toolkit';
import type { ConfigInput, ConfigSource, ParsedQs, RouterConstructor, RouterMembers } from './types';
import { attempt, type Dictionary } from './values';

/** Told of every read, so that an adapter can record what a view depends on. */
export type Track = (readsLocation: boolean) => void;

export class RouterImplementation {
  // Not `#private`: those fields throw behind a proxy, and Vue wraps whatever is put in its state.
  private readonly source: ConfigSource | undefined;
  private readonly absolute: boolean;
  private readonly settings: Settings;
  private readonly track: Track | undefined;

  constructor(source?: ConfigSource, absolute = true, settings: Settings = {}, track?: Track) {
    this.source = source;
    this.absolute = absolute;
    this.settings = settings;
    this.track = track;
  }

  private config(readsLocation: boolean): ConfigInput {
    this.track?.(readsLocation);
    return readConfig(this.settings, this.source);
  }

  current(pattern?: string | string[], params?: unknown): string | boolean | undefined {
    const config = this.config(true);
    const match = matchCurrent(config, this.absolute);
    const name = match?.name;
    if (!pattern) return name;
    if (name === undefined) return false;

    const isNamed = Array.isArray(pattern)
      ? pattern.some((one) => matchesPattern(String(one), name))
      : matchesPattern(String(pattern), name);
    return (
      isNamed && (params == null || matchesParams(match!, this.queryParams, params, config, this.absolute))
    );
  }

  has(name: string): boolean {
    return Object.hasOwn(this.config(false).routes, name);
  }

  get params(): ParsedQs {
    return { ...this.routeParams, ...this.queryParams };
  }

  get routeParams(): Record<string, string> {
    return paramsOf(matchCurrent(this.config(true), this.absolute));
  }

  get queryParams(): ParsedQs {
    return parseQuery(readLocation(this.config(true))?.search ?? '');
  }

  resolve(
    url: string | URL,
    method = 'GET',
  ): { name: string; params: Dictionary; query: ParsedQs } | undefined {
    const config = this.config(true);
    const here = readLocation(config);
    const base = `http://${here?.host || splitUrl(config.url).host || 'localhost'}${here?.pathname ?? ''}`;
    const target = attempt(() => new URL(url, base)) ?? attempt(() => new URL(url));
    if (!target || !/^https?:/.test(target.protocol)) return undefined;

    const find = (within: ConfigInput): Match | undefined =>
      matchRoute(within, this.absolute ? target.host : undefined, target.pathname, method.toUpperCase());
    // A path may leave out the app's folder, as the relative URLs from `route()` do.
    const match = find(config) ?? (/^\/(?!\/)/.test(String(url)) ? find({ ...config, url: '' }) : undefined);
    return match && { name: match.name, params: paramsOf(match), query: parseQuery(target.search) };
  }

  request(
    name: string,
    params?: unknown,
    absolute: boolean = this.absolute,
  ): { url: string; method: string } {
    const config = this.config(false);
    const url = urlFor(config, name, params, absolute);
    const { methods } = config.routes[name]!;
    if (!Array.isArray(methods)) failConfig(`routes.${name}.methods`, 'an array');
    const method = methods.find((one) => one !== 'HEAD' && one !== 'OPTIONS') ?? methods[0] ?? 'GET';
    return { url, method: method === 'HEAD' ? 'get' : method.toLowerCase() };
  }

  form(name: string, params?: unknown, absolute?: boolean): { action: string; method: string } {
    const { url, method } = this.request(name, params, absolute);
    if (method === 'get' || method === 'post') return { action: url, method };

    const spoof = (action: string): string =>
      `${action}${action.includes('?') ? '&' : '?'}_method=${method.toUpperCase()}`;
    return { action: url.replace(/^[^#]*/, spoof), method: 'post' };
  }

  withQuery(changes: Dictionary, absolute: boolean = this.absolute): string {
    return withQuery(this.config(true), changes, absolute);
  }

  configure(changes: Partial<ConfigInput>): void {
    changeConfig(this.settings, changes);
  }
}

function matchCurrent(config: ConfigInput, absolute: boolean): Match | undefined {
  const location = readLocation(config);
  return location && matchRoute(config, absolute ? location.host : undefined, location.pathname, 'GET');
}

/**
 * What `route()` returns when it is given no name.
 *
 * @example
 * new Router(Ziggy).current('posts.*');
 */
export const Router = RouterImplementation as unknown as RouterConstructor;
export type Router = RouterMembers;
