// The ziggy.d.ts here is what commits 696e4ef and a599f9e wrote. It has no rules, so every route takes any body.
import { route, type RouteBody, type RouteFormData, type RouteQuery } from 'ziggy-js';

route('posts.show', { post: 'hello', page: 2 });
// @ts-expect-error: no comment
route('posts.comments.show', { post: 'hello' });

export const body: RouteBody<'posts.store'> = { title: 'Hello', tags: [1] };
export const form: RouteFormData<'posts.store'> = { title: '' };
export const query: RouteQuery<'posts.index'> = { page: 2 };
