import type { AnyString, OpenRecord } from './open-record';

/** One route, in any form that `@routes` or `ziggy:generate` has written it. */
export interface RouteDefinition {
  readonly uri: string;
  readonly methods: readonly string[];
  readonly domain?: string | null;
  readonly parameters?: readonly string[];
  readonly bindings?: Readonly<Record<string, string | undefined>> | readonly never[];
  readonly wheres?: Readonly<Record<string, unknown>> | readonly never[];
  readonly middleware?: readonly string[];
  /** Set where the route answers only on `'http'` or only on `'https'`. */
  readonly scheme?: string;
  /** What an omitted optional parameter reads as, from the route's `defaults()`. */
  readonly defaults?: OpenRecord;
  /** The parameters that take a list, one segment an item. */
  readonly lists?: readonly string[];
  /** Other spellings of parameters' names, as Folio takes `user_id` for `userId`. */
  readonly aliases?: Readonly<Record<string, string | undefined>>;
  /** Further routes of this name. They are matched, and never linked to. */
  readonly others?: readonly RouteDefinition[];
  /** The place in the matching order, where the order of the table's keys cannot say it. */
  readonly position?: number;
}

/** One route of a {@link Config}. */
export interface Route extends Pick<
  RouteDefinition,
  'scheme' | 'defaults' | 'lists' | 'aliases' | 'others' | 'position'
> {
  uri: string;
  methods: ('GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS' | AnyString)[];
  domain?: string;
  parameters?: string[];
  bindings?: Record<string, string>;
  wheres?: Record<string, unknown>;
  middleware?: string[];
}

/** The parts of a URL that decide the current route. A `URL` and `window.location` both fit. */
export interface LocationParts {
  protocol?: string;
  host?: string;
  pathname?: string;
  search?: string;
  hash?: string;
}

/**
 * Whatever is accepted as a config: a {@link Config}, one from an older Ziggy, a JSON import or an
 * `as const` literal.
 *
 * @example
 * const config: ConfigInput = {
 *   url: 'https://app.test',
 *   routes: { home: { uri: '/', methods: ['GET'] } },
 * };
 */
export interface ConfigInput {
  url: string;
  // Older files have `false`, which a JSON import widens to `boolean`.
  port?: number | string | boolean | null;
  defaults?: OpenRecord;
  routes: Record<string, RouteDefinition>;
  /** The current URL, where there is no browser to ask. */
  location?: string | LocationParts;
  /** `'strict'` delivers every path value to the controller unchanged, or throws. Default: `'laravel'`. */
  encoding?: 'laravel' | 'strict' | AnyString;
  /** `false` makes URLs relative where a call does not say. Default: `true`. */
  absolute?: boolean;
  /** Those of `defaults` that are already percent-encoded, with their text. */
  encodedDefaults?: OpenRecord;
  /** Set by the Vite plugin on a table that holds only the routes in use. */
  pruned?: boolean;
}

/**
 * The route table and what is needed to turn it into URLs, as `@routes` and `ziggy:generate` write it.
 *
 * @example
 * interface SharedProps {
 *   ziggy: Config & { location: string };
 * }
 */
export interface Config extends ConfigInput {
  port: number | null;
  defaults: OpenRecord;
  routes: Record<string, Route>;
}

/**
 * A config, or a function that returns the one in force now.
 *
 * @example
 * app.use(ZiggyVue, () => page.props.ziggy);
 */
export type ConfigSource<C = ConfigInput> = C | (() => C | undefined);

/** What `route.configure()` can change. */
export interface ConfigChanges extends Partial<ConfigInput> {
  /** Replaces the base URL. */
  url?: string;
  /** Replaces the route table. */
  routes?: Record<string, RouteDefinition>;
  /** Merged key by key. `null` removes a default. */
  defaults?: OpenRecord;
}
