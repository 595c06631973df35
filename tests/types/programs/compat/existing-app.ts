// Compiled twice: against this package and against ziggy-js 2.6.4.
import { route, useRoute, ZiggyVue } from 'ziggy-js';
import type * as Z from 'ziggy-js';

declare const Ziggy: Z.Config;
declare const text: string;

export const url: Z.RouteUrl = route('home');
export const plain: string = route('posts.show', 1);
// @ts-expect-error: only route() makes a RouteUrl
export const forged: Z.RouteUrl = '/posts';

export const router: Z.Router = route(undefined, undefined, false, Ziggy);
export const either: Z.RouteUrl | Z.Router = route(text as string | undefined);
export const returned: ReturnType<typeof route>[] = [url, router];
export const hook: typeof route = useRoute(Ziggy);
export const name: Parameters<typeof route>[0] = 'home';
export const forward = (...args: Parameters<typeof route>) => route(...args);
export const explicit = route<'posts.show'>('posts.show', { post: 1 });
export const query: Z.ParsedQs = route().queryParams;
export const currentName: string | undefined = route().current();
ZiggyVue.install({}, Ziggy);

// The config, as Inertia shares it and as apps read and change it
declare const shared: Z.Config & { location: string };
route('home', undefined, true, { ...shared, location: new URL(shared.location) });
Ziggy.defaults.locale = 'fr';
Ziggy.url = text;
Ziggy.routes.extra = { uri: 'extra', methods: ['GET'] };
export const port: number | null = Ziggy.port;
export const locale: string | number | undefined = Ziggy.defaults.locale;
export const definitions: Z.Route[] = Object.values(Ziggy.routes);
export const bindings: (string | undefined)[] = definitions.map((each) => each.bindings?.post);
export const domains: (string | undefined)[] = definitions.map((each) => each.domain);

// Wrappers
export function link<T extends Z.RouteName>(name: T, params?: Z.RouteParams<T>): string {
  return route().current(name, params) ? '#' : route(name, params);
}
export function linkOne<T extends Z.ValidRouteName>(name: T, params?: Z.ParameterValue): string {
  return route().has(name) ? route(name, params) : route(name);
}
export function linkAny(name: string, params?: Z.RouteParams<typeof name>): string {
  return route(name, params);
}
export function linkKnown<T extends Z.KnownRouteName>(name: T, params: Z.RouteParamsObject<T>): string {
  return route(name, params);
}
export const fromRecord = (params: Record<string, unknown>): string => route(text, params);
export const fromList = (params: unknown[]): string => route(text, params);

// The building blocks
type Photo = Z.RouteList['photos.show'];
export const config: Z.TypeConfig = {};
export const info: Z.ParameterInfo = { name: 'post', required: true, binding: 'slug' };
export const raw: Z.RawParameterValue[] = [1, 'a'];
export const model: Z.DefaultRoutable = { id: 1, title: 'a' };
export const routable: Z.Routable<Photo[1]> = { uuid: 'a', title: 'a' };
export const required: Z.RequiredParams<Photo>['name'] = 'album';
export const optional: Z.OptionalParams<Photo>['name'] = 'photo';
export const requiredTuple: Z.RequiredParamsTuple<Photo> = [1];
export const optionalTuple: Z.OptionalParamsTuple<Photo> = [{ uuid: 'a' }, 'surplus'];
export const withQuery: Z.HasQueryParam = { _query: { page: 2 } };
export const anyObject: Z.GenericRouteParamsObject = { page: 2 };
export const anyList: Z.GenericRouteParamsArray = [1];
export const knownObject: Z.KnownRouteParamsObject<Photo> = { album: 1 };
export const knownList: Z.KnownRouteParamsArray<Photo> = [1];
export const list: Z.RouteParamsArray<'photos.show'> = [1, { uuid: 'a' }];
route('photos.show', knownObject);
route('photos.show', knownList);
route('photos.show', [model, routable]);
route('posts.index', withQuery);
// @ts-expect-error: no album
export const incomplete: Z.RouteParams<'photos.show'> = { photo: 1 };
