/** One route, as `@routes` and `ziggy:generate` write it. */
export interface RouteDefinition {
  readonly uri: string;
  readonly methods: readonly string[];
  readonly domain?: string | null;
  readonly parameters?: readonly string[];
  readonly bindings?: Readonly<Record<string, string | undefined>> | readonly never[];
  readonly wheres?: Readonly<Record<string, unknown>> | readonly never[];
  readonly middleware?: readonly string[];
}

/** The parts of a URL that decide the current route. A `URL` and `window.location` both fit. */
export interface LocationParts {
  host?: string;
  pathname?: string;
  search?: string;
  hash?: string;
}

/** The route table and what is needed to turn it into URLs. */
export interface Config {
  url: string;
  port?: number | string | false | null;
  defaults?: Record<string, string | number | boolean | null | undefined> | readonly never[];
  routes: Record<string, RouteDefinition>;
  /** The current URL, where there is no browser to ask. */
  location?: string | LocationParts;
  /** `'strict'` delivers every path value to the controller unchanged, or throws. Default: `'laravel'`. */
  encoding?: 'laravel' | 'strict';
}

/** A config, or a function that returns the one in force now. */
export type ConfigSource<C = Config> = C | (() => C | undefined);
