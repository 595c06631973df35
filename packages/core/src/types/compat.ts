// The remaining names that can be imported from ziggy-js 2.6.4, so that code written for it still compiles.
import type { NamedParams, ParamsArray, ParamsObject, PositionalParams } from './params';
import type { ParameterInfo, RouteList } from './registry';
import type { ExtraParams } from './values';

type Infos = readonly ParameterInfo[];

type Keyed<Key extends string> = Record<Key, RawParameterValue>;

/** A parameter's value as it appears in a URL. */
export type RawParameterValue = string | number;

/** A model with an `id`. */
export type DefaultRoutable = Keyed<'id'> & Record<PropertyKey, unknown>;

/** A value, or a model with an `id`. */
export type ParameterValue = RawParameterValue | DefaultRoutable;

/** A value for one parameter, or a model with that parameter's binding key. */
export type Routable<Info extends ParameterInfo> = Info extends { binding: infer Key extends string }
  ? RawParameterValue | Keyed<Key> | (Keyed<Key> & Record<PropertyKey, unknown>)
  : ParameterValue;

/** The required parameters of a route, as a union. */
export type RequiredParams<List extends Infos> = Extract<List[number], { required: true }>;

/** The optional parameters of a route, as a union. */
export type OptionalParams<List extends Infos> = Extract<List[number], { required: false }>;

/** Values for the required parameters that a route starts with. */
export type RequiredParamsTuple<List extends Infos> = List extends readonly [
  infer First extends ParameterInfo & { required: true },
  ...infer Rest extends Infos,
]
  ? [Routable<First>, ...RequiredParamsTuple<Rest>]
  : [];

/** Values for the optional parameters of a route, and then anything. */
export type OptionalParamsTuple<List extends Infos> = List extends readonly [
  infer First extends ParameterInfo,
  ...infer Rest extends Infos,
]
  ? [...(First['required'] extends false ? [Routable<First>?] : []), ...OptionalParamsTuple<Rest>]
  : unknown[];

/** An object that may carry a `_query`. */
export type HasQueryParam = { _query?: Record<string, unknown> };

/** A params object for any route. */
export type GenericRouteParamsObject = ExtraParams;

/** A params list for any route. */
export type GenericRouteParamsArray = unknown[];

/** A params object for a route with these parameters. */
export type KnownRouteParamsObject<List extends Infos> = NamedParams<List>;

/** A params list for a route with these parameters. */
export type KnownRouteParamsArray<List extends Infos> = PositionalParams<List>;

/** A params object for the route of this name. */
export type RouteParamsObject<Name extends string> = ParamsObject<RouteList, Name>;

/** A params list for the route of this name. */
export type RouteParamsArray<Name extends string> = ParamsArray<RouteList, Name>;
