import { createUrl, route, type Config } from 'ziggy-js';
import { post, text } from '../../fixtures/models';

declare const config: Config;

// An unknown name
// @ts-expect-error: unknown
route('posts.shwo');
// @ts-expect-error: unknown
route('posts.shwo', post);
// @ts-expect-error: unknown
route.request('posts.shwo');
// @ts-expect-error: unknown
route.form('posts.shwo', post);
// @ts-expect-error: unknown
route.has('posts.shwo');
// @ts-expect-error: unknown
createUrl(config)('posts.shwo');
// @ts-expect-error: could be anything
route(text);
if (route.has(text)) route(text);

// A missing parameter
// @ts-expect-error: no post
route('posts.show');
// @ts-expect-error: no post
route('posts.show', undefined, false);
// @ts-expect-error: no post
route('posts.show', null);
// @ts-expect-error: no post
route('posts.show', {});
// @ts-expect-error: no post
route('posts.show', []);
// @ts-expect-error: no comment
route('posts.comments.show', 'hello');
// @ts-expect-error: no comment
route('posts.comments.show', post);
// @ts-expect-error: no post
route.request('posts.update');
// @ts-expect-error: no post
route.form('posts.destroy');
// @ts-expect-error: no post
createUrl(config)('posts.show');
// @ts-expect-error: no locale, and TypeConfig names no default for it
route('about');

// A model without its binding key
// @ts-expect-error: bound by slug
route('posts.show', { id: 1 });
// @ts-expect-error: bound by slug
route('posts.show', [{ id: 1 }]);
// @ts-expect-error: bound by slug
route.request('posts.update', { id: 1 });

// Patterns
route.current('*');
route.current('*.show');
route.current('posts.*.show');
route.current('*.comments.*');
route.current('home*');
route.current('posts.**');
route.current(`${text}.*`);
route().current(['archive', 'teams.*']);
// @ts-expect-error: matches nothing
route.current('posts');
// @ts-expect-error: matches nothing
route.current('post.*');
// @ts-expect-error: matches nothing
route().current('*.edit', { post });
// @ts-expect-error: a dot is not a wildcard
route.current('h.me');
// @ts-expect-error: one of them matches nothing
route.current(['posts.*', 'users.*']);
// @ts-expect-error: no route has this name
void (route.current() === 'posts.shwo');

// @ts-expect-error: unknown
route.link('posts.shwo');
// @ts-expect-error: no post
route.link('posts.show');
// @ts-expect-error: a section that matches nothing
route.link('posts.index', {}, { section: 'users.*' });
