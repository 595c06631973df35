import type { RouteFunction } from 'ziggy-js';

/** The current route and its params on one line, such as `inertia.posts.show stack=vue post=hello`. */
export function describeLocation(route: RouteFunction): string {
  const params = Object.entries(route.params).filter(([, value]) => value !== undefined);
  return [route.current(), ...params.map(([key, value]) => `${key}=${value}`)].join(' ');
}
