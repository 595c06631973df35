import { createRoute, route as globalRoute } from 'ziggy-js';
import json from '../../fixtures/current.json';
import { route } from '../inferred/literal';

// @ts-expect-error: unknown
route('posts.shwo', 1);
// @ts-expect-error: no post
route('posts.show');
route.current('files.*');
// @ts-expect-error: matches nothing
route.current('users.*');

// JSON keeps the names and loses the URIs.
const fromJson = createRoute(json);
fromJson('posts.show');
fromJson('posts.show', { any: 'thing' });
// @ts-expect-error: unknown
fromJson('posts.shwo');

// With no routes to check against, any name goes.
globalRoute('any.name');
globalRoute.current('any.*');
