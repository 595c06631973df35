import { changeConfig } from './config/change-config';
import { readConfig, type Settings } from './config/settings';
import { fail } from './error';
import type { Dictionary } from './guards';
import { withQuery } from './location/with-query';
import { buildExplained } from './router/build-explained';
import { currentQuery } from './router/current-query';
import { currentParams, currentRoute } from './router/current-route';
import { formFor, requestTo, type Form, type Request } from './router/requests';
import { resolveRoute } from './router/resolve-route';
import type {
  ConfigInput,
  ConfigSource,
  ParsedQs,
  ResolvedRoute,
  RouteLink,
  RouterConstructor,
  RouterMembers,
} from './types';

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

  get config(): ConfigInput {
    return this.read(false);
  }

  current(pattern?: string | string[], params?: unknown): string | boolean | undefined {
    return currentRoute(this.read(true), this.readsOrigin, pattern, params);
  }

  has(name: string): boolean {
    return Object.hasOwn(this.config.routes, name);
  }

  get params(): ParsedQs {
    return { ...this.routeParams, ...this.queryParams };
  }

  get routeParams(): Record<string, string> {
    return currentParams(this.read(true), this.readsOrigin);
  }

  get queryParams(): ParsedQs {
    return currentQuery(this.read(true));
  }

  resolve(url: string | URL, method = 'GET'): ResolvedRoute | undefined {
    return resolveRoute(this.read(true), this.readsOrigin, url, method);
  }

  request(name: string, params?: unknown, absolute: boolean | undefined = this.absolute): Request {
    const { config } = this;
    return requestTo(buildExplained(this.settings, config, name, params, absolute), name, config);
  }

  form(name: string, params?: unknown, absolute?: boolean): Form {
    return formFor(this.request(name, params, absolute));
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
