import { route, type RouteParams, type RouteParamsArgument, type ValidRouteName } from 'ziggy-js';
import { draft, post } from '../../fixtures/models';

function link<Name extends ValidRouteName>(name: Name, params: RouteParamsArgument<Name>): string {
  return route.current(name) ? route.request(name, params).url : route(name, params);
}
link('posts.show', post);
// @ts-expect-error: no binding key
link('posts.show', draft);

export function isAt<Name extends ValidRouteName>(name: Name, params: RouteParams<Name>): boolean {
  return route.has(name) && route.current(name, params) && route(name, params) !== '';
}

export const forward = (...args: Parameters<typeof route>) => route(...args);

export const menu = (items: { name: ValidRouteName }[]) => items.map(({ name }) => route(name));
