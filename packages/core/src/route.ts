import { bindRoute } from './bind-route';
import type { RouteFunction } from './types';

/**
 * The URL of a named route or, with no name, the Router.
 *
 * @example
 * route('posts.show', post); // 'https://app.test/posts/hello'
 * route.current('posts.*'); // true
 */
export const route: RouteFunction = /* @__PURE__ */ bindRoute(undefined, {});
