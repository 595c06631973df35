import {
  route,
  Router,
  type ParsedQs,
  type RouteForm,
  type RouteLink,
  type RouteRequest,
  type ValidRouteName,
} from 'ziggy-js';
import { typeOf } from '../../fixtures/expect-type';
import { draft, post, text } from '../../fixtures/models';

for (const router of [route, route(), new Router()]) {
  typeOf(router.current()).is<ValidRouteName | undefined>(true);
  typeOf(router.current('posts.*')).is<boolean>(true);
  typeOf(router.has('home')).is<boolean>(true);
  typeOf(router.params).is<Record<string, string>>(true);
  typeOf(router.routeParams).is<Record<string, string>>(true);
  typeOf(router.queryParams).is<ParsedQs>(true);
}

route.current(['home', 'posts.*']);
route.current(['home', '*.show'] as const);
route.current(text);
route.current([text, 'home']);
route.current('posts.show', post);
route.current('posts.show', 'hello');
route.current('posts.comments.show', { comment: 2 });
route.current('posts.comments.show', ['hello']);
route.current('posts.*', { page: 2, tags: ['a'] });
route.current('archive', { year: undefined });
// @ts-expect-error: no binding key
route.current('posts.show', { post: draft });
// @ts-expect-error: not a pattern
route.current(1);

typeOf(route.resolve('/posts/4')?.name).is<ValidRouteName | undefined>(true);
typeOf(route.resolve(new URL(text), 'put')?.query).is<ParsedQs | undefined>(true);
// @ts-expect-error: a URL may match nothing
void route.resolve('/posts/4').name;

typeOf(route.request('posts.store')).is<RouteRequest>(true);
typeOf(route.request('posts.update', post, false)).is<RouteRequest>(true);
// @ts-expect-error: no binding key
route.request('posts.update', { post: draft });
// @ts-expect-error: never head
void (route.request('home').method === 'head');

typeOf(route.form('posts.store')).is<RouteForm>(true);
typeOf(route.form('posts.destroy', [post]).method).is<'get' | 'post'>(true);
// @ts-expect-error: no post
route.form('posts.destroy', {});

typeOf(route.link('home')).is<RouteLink>(true);
typeOf(route.link('posts.show', post)['aria-current']).is<'page' | 'true' | undefined>(true);
route.link('posts.index', {}, { section: 'posts.*' });
route.link('posts.comments.show', [post, 2], { section: ['posts.show', '*.comments.*'] });
route.link('posts.index', undefined, { section: text });
// @ts-expect-error: no comment
route.link('posts.comments.show', { post });
// @ts-expect-error: a misspelt option
route.link('posts.index', {}, { sections: 'posts.*' });

typeOf(route.withQuery({ page: 2, sort: null, filter: { tags: ['a'] } })).is<string>(true);
route.withQuery(draft, false);
// @ts-expect-error: not an object
route.withQuery('page=2');

route.configure({ defaults: { locale: 'fr', team: null } });
route.configure({ url: text, routes: { home: { uri: '/', methods: ['GET'] } } });
// @ts-expect-error: a misspelt key
route.configure({ default: { locale: 'fr' } });
// @ts-expect-error: a route has a URI
route.configure({ routes: { home: { methods: ['GET'] } } });
