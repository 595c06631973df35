import { createRoute, createUrl, route, Router, useRoute, ZiggyVue, type Config } from 'ziggy-js';
import current from '../../fixtures/current.json' with { type: 'json' };
import older from '../../fixtures/older.json' with { type: 'json' };
import { Ziggy } from '../../fixtures/plain.js';

const frozen = {
  url: 'https://app.test',
  defaults: [],
  routes: { home: { uri: '/', methods: ['GET'] } },
} as const;

for (const config of [current, older, Ziggy, frozen]) {
  route('home', undefined, true, config);
  useRoute(config);
  new Router(config);
  ZiggyVue.install({} as never, config);
  route.configure(config);
}

createRoute(current)('posts.show', { post: 1 });
createRoute(older)('posts.show', [1]);
createRoute(Ziggy)('posts.show', 1);
createUrl(current)('posts.show', 1);
export const interchangeable: (typeof route)[] = [
  createRoute(current),
  createRoute(Ziggy),
  createRoute(frozen),
];

export const annotated: Config[] = [
  current,
  Ziggy,
  { ...current, location: '/posts?page=2' },
  { ...current, location: new URL(current.url) },
  { ...current, location: window.location },
  { ...current, location: { pathname: '/posts' } },
];

// @ts-expect-error: no routes
createRoute({ url: 'https://app.test' });
// @ts-expect-error: a route has a URI
createRoute({ url: 'https://app.test', routes: { home: { methods: ['GET'] } } });
