import { describe, expect, test } from 'vitest';
import { createRoute } from '../src/index';
import { APP, configOf, errorOf, only } from './support';

const ROUTES = {
  'posts.index': 'posts',
  'posts.store': { uri: 'posts', methods: ['POST'] },
  'posts.show': 'posts/{post}',
  'posts.update': { uri: 'posts/{post}', methods: ['PUT', 'PATCH'] },
  'posts.destroy': { uri: 'posts/{post}', methods: ['DELETE'] },
  ping: { uri: 'ping', methods: ['HEAD'] },
  hook: { uri: 'hook', methods: ['OPTIONS', 'HEAD', 'POST'] },
  team: { uri: 'home', domain: '{team}.app.test' },
};
const blog = (rest) => createRoute(configOf(ROUTES, rest));

describe('resolve', () => {
  const { resolve } = blog({ location: `${APP}/posts/1` });

  test('gives the name, params and query', () => {
    expect(resolve('/posts/4?x=1#top')).toEqual({
      name: 'posts.show',
      params: { post: '4' },
      query: { x: '1' },
    });
  });

  test.each([
    ['/posts/4', 'put', 'posts.update'],
    ['/posts', 'POST', 'posts.store'],
    ['2', undefined, 'posts.show'],
    ['?page=2', undefined, 'posts.show'],
    [new URL('https://red.app.test/home'), undefined, 'team'],
    ['/home', undefined, undefined],
    ['/posts', 'DELETE', undefined],
    ['mailto:posts', undefined, undefined],
    ['http://', undefined, undefined],
  ])('%s with %s is %s', (url, method, name) => expect(resolve(url, method)?.name).toBe(name));

  test('a path may leave out the subfolder', () => {
    const route = blog({ url: `${APP}/shop` });
    const names = [route('posts.index'), route('posts.index', {}, false), '/shop/posts', `${APP}/posts`].map(
      (url) => route.resolve(url)?.name,
    );
    expect(names).toEqual(['posts.index', 'posts.index', 'posts.index', undefined]);
  });
});

test.each([
  ['posts.show', 'get', 'get', '/posts/4'],
  ['posts.update', 'put', 'post', '/posts/4?_method=PUT'],
  ['posts.destroy', 'delete', 'post', '/posts/4?_method=DELETE'],
])('request and form for %s', (name, method, formMethod, action) => {
  expect(blog().request(name, { id: 4 })).toEqual({ url: `${APP}/posts/4`, method });
  expect(blog().form(name, { id: 4 })).toEqual({ action: APP + action, method: formMethod });
});

test('request never gives head', () => {
  expect([blog().request('ping').method, blog().request('hook').method]).toEqual(['get', 'post']);
  expect(errorOf(() => only({ uri: 'x', methods: undefined }).request('r')).message).toContain(
    'routes.r.methods',
  );
});

test('form keeps the query and the fragment', () => {
  const { action } = blog().form('posts.update', { post: 4, a: 1, _fragment: 'x?' }, false);
  expect(action).toBe('/posts/4?a=1&_method=PUT#x%3F');
});

describe('withQuery', () => {
  test.each([
    ['/posts', { page: 2 }, '/posts?page=2'],
    ['/posts?sort=new&page=1&q=a+b#top', { page: 2, sort: null }, '/posts?page=2&q=a+b#top'],
    ['/posts?page=1', { page: null }, '/posts'],
    ['/posts?page=1', { page: undefined }, '/posts?page=1'],
    ['/posts?t%5B%5D=a&x=1&t[]=b&tt=1', { t: ['c'] }, '/posts?t[0]=c&x=1&tt=1'],
    ['/posts?f[a]=1&f[b]=2', { 'f[a]': 3 }, '/posts?f[a]=3&f[b]=2'],
    ['/no/route?m=1&m=2', { q: 'a&b' }, '/no/route?m=1&m=2&q=a%26b'],
  ])('at %s, %o gives %s', (path, changes, expected) => {
    const route = blog({ location: APP + path });
    expect([route.withQuery(changes), route.withQuery(changes, false)]).toEqual([APP + expected, expected]);
  });

  test('keeps the origin that the page is on', () => {
    expect(blog({ location: new URL('http://b.test:81/x#h') }).withQuery({ a: 1 })).toBe(
      'http://b.test:81/x?a=1#h',
    );
    expect(blog({ location: '/x' }).withQuery({ a: 1 })).toBe(`${APP}/x?a=1`);
  });

  test('a relative result stays on the site', () => {
    expect(blog({ location: `${APP}//other.test` }).withQuery({}, false)).toBe('/other.test');
  });
});

describe('configure', () => {
  test('merges defaults, where null removes one, and touches nothing else', () => {
    const config = configOf({ r: '{locale}/{team}' }, { defaults: { locale: 'en' } });
    const [route, other] = [createRoute(config), createRoute(config)];
    const router = route();
    route.configure({ defaults: { team: 'red' } });

    expect([route('r'), router.request('r').url]).toEqual([`${APP}/en/red`, `${APP}/en/red`]);
    expect(config.defaults).toEqual({ locale: 'en' });
    expect(errorOf(() => other('r')).code).toBe('missing-parameter');

    route.configure({ defaults: { locale: null } });
    expect(errorOf(() => route('r')).message).toContain("'locale'");
  });

  test('replaces the routes', () => {
    const route = blog({ location: '/posts' });
    expect(route.current()).toBe('posts.index');
    route.configure({ routes: configOf({ r: 'posts' }).routes, url: undefined, location: '/elsewhere' });
    expect([route.current(), route.has('posts.index'), route('r')]).toEqual(['r', false, `${APP}/posts`]);
  });

  test('a port that is given stays, null too, and a url with no host has none', () => {
    const route = blog({ url: 'http://app.test:8000', port: 8000 });
    route.configure({ url: 'http://app.test:9000', port: null });
    expect(route('team', 'red')).toBe('http://red.app.test/home');
    route.configure({ url: 'http://app.test:9000' });
    route.configure({ url: '' });
    expect(route('team', 'red')).toBe('//red.app.test/home');
  });

  test('a new url brings its port', () => {
    const route = blog({ url: 'http://app.test:8000', port: 8000 });
    route.configure({ url: 'http://app.test:9000' });
    expect(route('team', 'red')).toBe('http://red.app.test:9000/home');
    route.configure({ url: APP });
    expect(route('team', 'red')).toBe('https://red.app.test/home');
  });

  test('a bad change is refused whole', () => {
    const route = blog();
    expect(errorOf(() => route.configure({ url: 'https://b.test', routes: 'x' })).message).toContain(
      "'routes'",
    );
    expect(route('posts.index')).toBe(`${APP}/posts`);
  });
});

describe('link', () => {
  const at = (path, rest) => blog({ location: APP + path, ...rest });
  const section = { section: 'posts.*' };

  test.each([
    ['/posts', ['posts.index'], { href: `${APP}/posts`, 'aria-current': 'page' }],
    ['/posts?page=2', ['posts.index', {}, section], { href: `${APP}/posts`, 'aria-current': 'page' }],
    ['/posts/4', ['posts.show', { id: 4 }], { href: `${APP}/posts/4`, 'aria-current': 'page' }],
    ['/posts/4', ['posts.show', 5], { href: `${APP}/posts/5` }],
    ['/posts/4', ['posts.show', 5, section], { href: `${APP}/posts/5`, 'aria-current': 'true' }],
    ['/posts/4', ['posts.index'], { href: `${APP}/posts` }],
    ['/posts/4', ['posts.index', undefined, section], { href: `${APP}/posts`, 'aria-current': 'true' }],
    [
      '/posts/4',
      ['posts.index', null, { section: ['ping', 'posts.show'] }],
      { href: `${APP}/posts`, 'aria-current': 'true' },
    ],
    ['/posts/4', ['posts.index', {}, { section: '' }], { href: `${APP}/posts` }],
    ['/posts/4', ['posts.index', {}, { section: [] }], { href: `${APP}/posts` }],
    ['/posts', ['posts.index', { tag: 'tea' }], { href: `${APP}/posts?tag=tea` }],
    ['/posts', ['posts.index', { _fragment: 'top' }], { href: `${APP}/posts#top`, 'aria-current': 'page' }],
    ['/nowhere', ['posts.index', {}, section], { href: `${APP}/posts` }],
  ])('at %s, %j', (path, args, attributes) => {
    expect(at(path).link(...args)).toStrictEqual(attributes);
    expect(at(path)().link(...args)).toStrictEqual(attributes);
  });

  test('is relative where the config or the Router is', () => {
    const attributes = { href: '/posts', 'aria-current': 'page' };
    expect(at('/posts', { absolute: false }).link('posts.index')).toEqual(attributes);
    expect(at('/posts')(undefined, undefined, false).link('posts.index')).toEqual(attributes);
  });

  test('throws as route() does', () => {
    expect(errorOf(() => at('/posts').link('posts.*')).code).toBe('unknown-route');
    expect(errorOf(() => at('/posts/4').link('posts.show')).code).toBe('missing-parameter');
  });
});
