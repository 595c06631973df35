import { route as importedRoute, type RouteFunction } from '@ziggy/core';

declare global {
  /** Laravel's named routes. `import 'ziggy-js/global'` defines it. */
  var route: RouteFunction;
}

// `@routes` may have been first. Anything else is an element whose id is "route".
if (typeof globalThis.route !== 'function') globalThis.route = importedRoute;
