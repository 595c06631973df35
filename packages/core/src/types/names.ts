import type { AnyString } from './open-record';
import type { IsStrict, RouteList } from './registry';

// A conditional type is cached, where a bare `keyof` lists every route again at each call.
export type KnownName<Routes> = Routes extends unknown ? keyof Routes & string : never;

/** With no routes to check against, strict mode accepts any name too. */
export type ChecksNames<Routes> = [KnownName<Routes>] extends [never] ? false : IsStrict;

export type AnyName<Routes> = KnownName<Routes> | AnyString;

export type ValidName<Routes> = ChecksNames<Routes> extends true ? KnownName<Routes> : AnyName<Routes>;

/** The name of a route in the {@link RouteList}. */
export type KnownRouteName = keyof RouteList;

/** Any string, with the names in the {@link RouteList} as suggestions. */
export type RouteName = AnyName<RouteList>;

/**
 * A name that `route()` accepts: a known one under `strictRouteNames`, and otherwise any string.
 *
 * @example
 * const menu: { label: string; name: ValidRouteName }[] = [{ label: 'Posts', name: 'posts.index' }];
 */
export type ValidRouteName = ValidName<RouteList>;

type Wildcards<Pattern> = Pattern extends `${infer Head}*${infer Tail}`
  ? `${Head}${string}${Wildcards<Tail>}`
  : Pattern;

// The intersection drops the names that do not fit, without instantiating a type for each route.
type MatchingPattern<Routes, Pattern> = Pattern extends string
  ? [KnownName<Routes> & Wildcards<Pattern>] extends [never]
    ? never
    : Pattern
  : never;

/** What `current()` takes for `Pattern`. In strict mode that leaves out a pattern which matches nothing. */
export type ValidPattern<Routes, Pattern> =
  ChecksNames<Routes> extends true ? KnownName<Routes> | MatchingPattern<Routes, Pattern> : Pattern;
