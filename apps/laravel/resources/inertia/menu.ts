import type { RouteFunction } from 'ziggy-js';

const items = [
  { label: 'Home', name: 'inertia.home' },
  { label: 'Posts', name: 'inertia.posts.index', pattern: 'inertia.posts.*' },
  { label: 'Teams', name: 'inertia.teams' },
  { label: 'Account', name: 'inertia.member.account' },
];

/** The layout's links, for the routes that this visitor has been told about. */
export function menu(route: RouteFunction) {
  return items
    .filter(({ name }) => route.has(name))
    .map(({ label, name, pattern = name }) => ({
      label,
      href: route(name),
      current: route.current(pattern) ? ('page' as const) : undefined,
    }));
}
