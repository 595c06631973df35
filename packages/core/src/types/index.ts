export type * from './compat';
export type {
  Config,
  ConfigChanges,
  ConfigInput,
  ConfigSource,
  LocationParts,
  Route,
  RouteDefinition,
} from './config';
export type { RoutesOf } from './infer';
export type { RouteBody, RouteFormData, RouteQuery } from './input';
export type { KnownRouteName, RouteName, ValidRouteName } from './names';
export type { RouteParams, RouteParamsArgument } from './params';
export type { ParameterInfo, RouteInput, RouteList, TypeConfig, ValidatedInput } from './registry';
export type { ParsedQs, ResolvedRoute, RouteForm, RouteLink, RouteRequest, RouteUrl } from './results';
export type { CreateRoute, CreateUrl, RouteFunction, UrlFunction } from './route';
export type { RouterConstructor, RouterMembers } from './router';
