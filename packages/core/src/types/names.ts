import type { AnyString } from './open-record';
import type { IsStrict, RouteList } from './registry';

// A conditional type is cached, where a bare `keyof` lists every route again at each call.
export type KnownName<Routes> = Routes extends unknown ? keyof Routes & string : never;

/** With no routes to check against, strict mode accepts any name too. */
type ChecksNames<Routes> = [KnownName<Routes>] extends [never] ? false : IsStrict;

export type AnyName<Routes> = KnownName<Routes> | AnyString;

export type ValidName<Routes> = ChecksNames<Routes> extends true ? KnownName<Routes> : AnyName<Routes>;

type IsUnion<Each, All = Each> = Each extends unknown ? ([All] extends [Each] ? false : true) : never;

/** Such a name says nothing about the params, and it is also what the compiler falls back on after a typo. */
export type CouldBeAnyRoute<Routes, Name> = string extends Name
  ? true
  : KnownName<Routes> extends Name
    ? true extends IsUnion<KnownName<Routes>>
      ? true
      : false
    : false;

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

/**
 * `Pattern` if it matches a route, and otherwise the names that would. The intersection drops the names
 * that do not fit, without instantiating a type for each route.
 */
type Matching<Routes, Pattern> =
  Pattern extends KnownName<Routes>
    ? Pattern
    : [KnownName<Routes> & Wildcards<Pattern>] extends [never]
      ? KnownName<Routes>
      : Pattern;

/**
 * `any` for `any`, and otherwise nothing. The compiler puts `any` for a name when it compares two overloaded
 * functions, so this keeps a function with inferred routes assignable to `typeof route`.
 */
export type KeepAny<Name> = 0 extends 1 & Name ? Name : never;

export type Patterns<Routes, Pattern> =
  KeepAny<Pattern> | Matching<Routes, Pattern> | readonly Matching<Routes, Pattern>[];
