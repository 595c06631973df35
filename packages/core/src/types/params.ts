import type { QueryKey } from './input';
import type { CouldBeAnyRoute, KeepAny, ValidName } from './names';
import type { OpenRecord } from './open-record';
import type { DefaultParameter, IsStrict, RouteList } from './registry';
import type { Absent, ExtraParams, Model, Scalar, ValueFor } from './values';

type List = readonly unknown[];

type Defaulted = { name: DefaultParameter } | { defaulted: true };

/** Of a union of parameters, those that a call has to give. */
type Needed<Parameter> = Parameter extends Defaulted
  ? never
  : Parameter extends { required: true }
    ? Parameter
    : never;

type NameOf<Parameter> = Parameter extends { name: infer Name extends string } ? Name : never;

type AllOptional<Parameters extends List> = {
  [P in Parameters[number] as NameOf<P>]?: ValueFor<P> | Absent;
};

/** A parameter with aliases may be given under any of them, so no one key is required. */
type NeededByName<Parameter> = Exclude<Needed<Parameter>, { aliases: unknown }>;

export type NamedParams<Parameters extends List> = {
  [P in NeededByName<Parameters[number]> as NameOf<P>]: ValueFor<P>;
} & {
  [P in Exclude<Parameters[number], NeededByName<Parameters[number]>> as NameOf<P>]?: ValueFor<P> | Absent;
} & ExtraParams;

/**
 * The lists that fill a route in order. A parameter with a default may be skipped, and so may an optional
 * one ahead of a required one. Surplus items become the query and the fragment.
 */
export type PositionalParams<Parameters> = Parameters extends readonly [infer First, ...infer Rest]
  ? [Needed<First>] extends [never]
    ? [Needed<Rest[number]>] extends [never]
      ? | [(ValueFor<First> | Absent)?, ...PositionalParams<Rest>]
        | (First extends Defaulted ? PositionalParams<Rest> : never)
      : [ValueFor<First> | Absent, ...PositionalParams<Rest>] | PositionalParams<Rest>
    : [ValueFor<First>, ...PositionalParams<Rest>]
  : unknown[];

/** A value given with no list or object around it. It can fill one parameter only. */
type LoneValue<Parameters> = Parameters extends readonly [infer First, ...infer Rest]
  ? [Needed<First>] extends [never]
    ? LoneValue<Rest>
    : [Needed<Rest[number]>] extends [never]
      ? Exclude<ValueFor<First>, boolean>
      : never
  : Scalar | Absent;

/** Allowed for any route, since `URL::defaults` may fill the rest. Strict mode is told the defaults instead. */
type Unchecked = IsStrict extends true ? never : Scalar | Model<'id'> | Absent;

type ShortParams<Parameters extends List> = IsStrict extends true
  ? number extends Parameters['length']
    ? Scalar | Absent
    : LoneValue<Parameters>
  : Exclude<ValueFor<Parameters[number]>, boolean>;

/** The parameters of a route that is not known: a list of any length. */
type UnknownParameters = never[];

/**
 * Both `infer`s hide the constraint of `Name`. With a plain `Routes[Name]`, the compiler would type each
 * call's argument against every route in the table before it looked at the one that was named.
 */
type LookUp<Routes, Name> = [Name] extends [infer Each]
  ? Each extends string
    ? Routes extends Record<Each, infer Found extends List>
      ? Found
      : UnknownParameters
    : never
  : never;

type ParametersOf<Routes, Name> =
  CouldBeAnyRoute<Routes, Name> extends true ? UnknownParameters : LookUp<Routes, Name>;

type QueryKeyOf<Routes, Name> = CouldBeAnyRoute<Routes, Name> extends true ? never : QueryKey<Name>;

/** Keys for an editor to suggest. They take any value, as every other key does. */
type Suggested<Keys> = { [Key in Keys & string]?: OpenRecord[Key] };

type WithQuery<Parameters extends List, Keys> = [Keys] extends [never]
  ? NamedParams<Parameters>
  : NamedParams<Parameters> &
      Suggested<Exclude<Keys, NameOf<Parameters[number]> | '_query' | '_fragment'>> & {
        _query?: Suggested<Keys> | ExtraParams['_query'];
      };

// Each of these distributes over a union of names.
type Named<Parameters, Keys> = Parameters extends List ? WithQuery<Parameters, Keys> : never;
type Short<Parameters> = Parameters extends List ? ShortParams<Parameters> : never;
type Partly<Parameters> = Parameters extends List ? AllOptional<Parameters> & ExtraParams : never;

export type ParamsObject<Routes, Name> = Named<ParametersOf<Routes, Name>, QueryKeyOf<Routes, Name>>;

export type ParamsArray<Routes, Name> = PositionalParams<ParametersOf<Routes, Name>>;

/**
 * The parameters of a route, as an object or a list.
 *
 * @example
 * const params: RouteParams<'posts.comments.show'> = { post: 'hello', comment: 2 };
 */
export type RouteParams<Name extends string> = ParamsObject<RouteList, Name> | ParamsArray<RouteList, Name>;

/**
 * Everything that `route()` takes as its second argument for a route, lone values included.
 *
 * @example
 * function visit<Name extends ValidRouteName>(name: Name, params: RouteParamsArgument<Name>) {
 *   router.visit(route.request(name, params));
 * }
 */
export type RouteParamsArgument<Name, Routes = RouteList> =
  | ParamsObject<Routes, Name>
  | ParamsArray<Routes, Name>
  | Readonly<ParamsArray<Routes, Name>>
  | Short<ParametersOf<Routes, Name>>
  | Unchecked;

/**
 * {@link RouteParamsArgument}, narrowed for an object that is no model. Against the whole union, the compiler would
 * explain a missing key by its first member: "not assignable to type 'undefined'". `Given` is inferred from the
 * branch that never applies.
 */
export type ArgumentLike<Given, Name, Routes> = [Given] extends [never]
  ? Given
  : [Given] extends [List | Scalar | boolean | Absent | Unchecked | Short<ParametersOf<Routes, Name>>]
    ? RouteParamsArgument<Name, Routes>
    : [Given] extends [Record<string, unknown>]
      ? ParamsObject<Routes, Name>
      : RouteParamsArgument<Name, Routes>;

/** What `current()` compares with the URL: any part of a route's parameters. */
export type PartialParams<Routes, Name> =
  | Partly<ParametersOf<Routes, Name>>
  | ParamsObject<Routes, Name>
  | ParamsArray<Routes, Name>
  | List
  | Model<'id'>
  | Scalar
  | Absent;

/** `Yes` if a call to the route may come with no params at all. */
export type IfParamsOptional<Routes, Name, Yes, No> = IsStrict extends true
  ? undefined extends Short<ParametersOf<Routes, Name>>
    ? Yes
    : No
  : Yes;

type NeededNames<Routes, Name> = NameOf<Needed<Extract<ParametersOf<Routes, Name>, List>[number]>>;

/**
 * The type of a name that comes with no params. Where it needs some, the compiler's error says which.
 * Outside strict mode it is not simply `Name`, which an editor would offer back half typed.
 */
export type NameAlone<Routes, Name> =
  | KeepAny<Name>
  | (IsStrict extends true
      ? IfParamsOptional<Routes, Name, Name, { missingParameter: NeededNames<Routes, Name> }>
      : ValidName<Routes>);
