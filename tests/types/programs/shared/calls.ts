// What holds with generated types, in strict mode and out of it.
import defaultRoute, { route, type RouteUrl, type Router } from 'ziggy-js';
import { typeOf } from '../../fixtures/expect-type';
import { comment, draft, post } from '../../fixtures/models';

typeOf(route('home')).is<RouteUrl>(true);
typeOf(defaultRoute('posts.show', post, false)).is<RouteUrl>(true);
typeOf(route()).is<Router>(true);
typeOf(route(undefined, undefined, false)).is<Router>(true);
typeOf(route(JSON.parse('"home"'))).is<RouteUrl>(true);
typeOf(route(JSON.parse('"posts.show"'), JSON.parse('1'))).is<RouteUrl>(true);

// Lone values
route('posts.show', 'hello');
route('posts.show', 1);
route('posts.show', 1n);
route('archive', new Date());
route('posts.show', post);
route('posts.show', { slug: 'hello', title: 'Hello' });
// @ts-expect-error: no binding key
route('posts.show', draft);
// @ts-expect-error: `absolute` in the place of params
route('posts.index', false);

// Objects
route('posts.comments.show', { post, comment });
route('posts.comments.show', { post: 'hello', comment: 2, page: 1, filter: { tags: ['a'] } });
route('posts.show', { post, _query: { post: 1 }, _fragment: 'top' });
route('posts.index', draft);
route('posts.index', { _query: draft });
// @ts-expect-error: no comment
route('posts.comments.show', { post });
// @ts-expect-error: the post is bound by slug
route('posts.show', { post: { id: 1 } });
// @ts-expect-error: a required parameter cannot be null
route('posts.show', { post: null });
// @ts-expect-error: the binding key holds no value
route('posts.show', { post: { slug: null } });
// @ts-expect-error: _query is an object or text
route('posts.index', { _query: 2 });
// @ts-expect-error: _fragment is text
route('posts.index', { _fragment: {} });

// Lists
route('posts.comments.show', [post, comment]);
route('posts.comments.show', ['hello', 2, { page: 1 }, '#top']);
route('posts.comments.show', ['hello', 2] as const);
// @ts-expect-error: too short
route('posts.comments.show', [post]);
// @ts-expect-error: in the wrong order
route('posts.comments.show', [comment, post]);

// Optional parameters
route('archive');
route('archive', undefined, false);
route('archive', null);
route('archive', []);
route('archive', [null]);
route('archive', {});
route('archive', { year: undefined });
route('archive', { year: null });
// @ts-expect-error: neither a value nor a model
route('archive', { year: draft });
// @ts-expect-error: neither a value nor a model
route('archive', [draft]);

// Unions of names
declare const page: 'home' | 'posts.index';
declare const action: 'posts.update' | 'posts.destroy';
route(page);
route(action, post);
// @ts-expect-error: neither route takes this
route(action, { post: draft });
