import type { ConfigInput, ConfigSource } from './config';
import type { RoutesOf } from './infer';
import type { ValidName } from './names';
import type {
  ArgumentLike,
  IfParamsOptional,
  NameAlone,
  ParamsArray,
  ParamsObject,
  RouteParamsArgument,
} from './params';
import type { RouteList } from './registry';
import type { RouteUrl } from './results';
import type { RouterMembers } from './router';

/** A function that only builds URLs, from `createUrl()`. */
export interface UrlFunction<Routes = RouteList> {
  /**
   * The URL of a named route.
   *
   * @example
   * route('posts.index'); // 'https://app.test/posts'
   */
  <Name extends ValidName<Routes>>(name: NameAlone<Routes, Name>): RouteUrl;
  // The next signature covers this one, but a lone model's open keys would hide the suggestions for binding keys.
  /**
   * The URL of a named route. Keys that are not parameters of the route become the query.
   *
   * @param params An object by name, or a list in the order of the URI.
   * @param absolute `false` leaves out the scheme and the host.
   * @param config Used for this call in place of the function's own.
   * @example
   * route('posts.comments.show', [post, 2]);
   * route('posts.index', { page: 2, _fragment: 'top' }, false); // '/posts?page=2#top'
   */
  <Name extends ValidName<Routes>>(
    name: Name,
    params: ParamsObject<Routes, Name> | ParamsArray<Routes, Name>,
    absolute?: boolean,
    config?: ConfigInput,
  ): RouteUrl;
  /**
   * The URL of a named route.
   *
   * @param params A value or a model, where the route needs only one.
   * @param absolute `false` leaves out the scheme and the host.
   * @param config Used for this call in place of the function's own.
   * @example
   * route('posts.show', post); // 'https://app.test/posts/hello'
   */
  <Name extends ValidName<Routes>>(
    name: Name,
    params: RouteParamsArgument<Name, Routes>,
    absolute?: boolean,
    config?: ConfigInput,
  ): RouteUrl;
}

interface RouterCalls<Routes> {
  /**
   * The Router, which answers questions about the current URL.
   *
   * @example
   * route().current('posts.*');
   */
  (name?: undefined, params?: undefined, absolute?: boolean, config?: ConfigInput): RouterMembers<Routes>;
  // Last, because `Parameters<typeof route>` reads the last signature.
  /** A URL if there is a name, and the Router if there is none. */
  <Name extends ValidName<Routes>, Given = unknown>(
    name?: Name,
    ...rest: IfParamsOptional<
      Routes,
      Name,
      [params?: ArgumentLike<Given, Name, Routes>, absolute?: boolean, config?: ConfigInput],
      [params: ArgumentLike<Given, Name, Routes>, absolute?: boolean, config?: ConfigInput]
    >
  ): RouteUrl | RouterMembers<Routes>;
}

/**
 * The type of every `route` function: imported, created, or handed out by an adapter.
 *
 * @example
 * // global.d.ts, for the global that `@routes` defines
 * declare var route: import('ziggy-js').RouteFunction;
 */
export interface RouteFunction<Routes = RouteList>
  extends UrlFunction<Routes>, RouterCalls<Routes>, RouterMembers<Routes> {}

export interface CreateRoute {
  /**
   * A `route` function with its own config. Names and parameters are inferred from a config literal.
   *
   * @example
   * const route = createRoute({ ...Ziggy, location: request.url });
   */
  <const C extends ConfigInput = ConfigInput>(config?: ConfigSource<C>): RouteFunction<RoutesOf<C>>;
}

export interface CreateUrl {
  /**
   * A function that only builds URLs, so that a bundle carries no matcher.
   *
   * @example
   * const url = createUrl(Ziggy);
   * url('posts.show', post);
   */
  <const C extends ConfigInput>(config: C): UrlFunction<RoutesOf<C>>;
}
