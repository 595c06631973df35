import { createRoute, createUrl, type RouteFunction } from 'ziggy-js';
import { draft, post } from '../../fixtures/models';

// Exported, so that `declaration: true` proves the inferred type can be named.
export const route = createRoute({
  url: 'https://app.test',
  defaults: { locale: 'en', 'team:slug': 'core' },
  routes: {
    home: { uri: '/', methods: ['GET'] },
    'posts.show': { uri: 'posts/{post}', methods: ['GET'], bindings: { post: 'slug' } },
    'files.show': { uri: 'files/{name}.{extension}/{version?}', methods: ['GET'] },
    dashboard: { uri: 'boards/{board}', domain: '{account}.app.test', methods: ['GET'] },
    members: { uri: '{locale}/{team}/members', domain: null, methods: ['GET'] },
    404: { uri: 'missing/{path}', methods: ['GET'] },
  },
});

route('home');
route('posts.show', post);
route('files.show', { name: 'a', extension: 'txt' });
route('files.show', ['a', 'txt', 2]);
route('dashboard', { account: 'acme', board: { id: 1 } });
route('dashboard', ['acme', 1]);
route('members');
route('members', { locale: 'fr' });
route('404', { path: 'a' });
// @ts-expect-error: bound by slug
route('posts.show', { post: { id: 1 } });
// @ts-expect-error: no extension
route('files.show', { name: 'a' });
// @ts-expect-error: the domain has a parameter too
route.request('dashboard', { board: 1 });
// @ts-expect-error: no path
route('404', {});

const config = { url: 'https://app.test', routes: { tag: { uri: 'tags/{tag}', methods: ['GET'] } } } as const;

export const url = createUrl(config);
url('tag', { tag: 1 });
// @ts-expect-error: no id
url('tag', { tag: draft });
// @ts-expect-error: no tag
createRoute(() => config)('tag', {});

export const general: RouteFunction = route;
