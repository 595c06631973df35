import { describe, expect, test } from 'vitest';
import { createRoute, createUrl } from '../src/index';
import { APP, configOf, errorOf, only } from './support';

const bySlug = (uri, name = 'post') => ({ uri, bindings: { [name]: 'slug' } });
const deepFreeze = (value) => (
  Object.values(value).forEach((it) => it && typeof it === 'object' && deepFreeze(it)),
  Object.freeze(value)
);

class Post {
  get id() {
    return 7;
  }
}

describe.each([
  ['route', createRoute],
  ['createUrl', createUrl],
])('%s', (_, create) => {
  const build = (route, params, rest, absolute) =>
    create(configOf({ r: route }, rest))('r', params, absolute);

  test.each([
    ['orders/{order}', [1, '#details', { tab: 'x' }], '/orders/1?tab=x#details'],
    ['orders/{order}', { order: 1, _fragment: 'a b' }, '/orders/1#a%20b'],
    ['orders/{order}', { order: 1, _fragment: '#top' }, '/orders/1#top'],
    ['orders/{order}', { order: 1, _fragment: null }, '/orders/1'],
    ['orders/{order}', [1, 'x', 0, ''], '/orders/1?0=&x='],
    ['orders/{order}', [1, 'constructor'], '/orders/1?constructor='],
    ['orders/{order}', { order: 1, _query: { order: 2 } }, '/orders/1?order=2'],
    ['orders/{order}', { order: 1, a: 1, b: 2, _query: { a: 3 } }, '/orders/1?a=3&b=2'],
    ['orders/{order}', 10n ** 20n, '/orders/100000000000000000000'],
    ['orders/{order}', true, '/orders/1'],
    ['p/{p}', { p: 0, id: 3 }, '/p/0?id=3'],
    ['archive/{year?}', { year: null, id: 3 }, '/archive?id=3'],
    ['archive/{year?}/{month?}', [2026, { page: 2 }], '/archive/2026?page=2'],
    ['archive/{year?}', false, '/archive'],
    ['a/{x}/b/{y}', [2, { x: 1 }], '/a/1/b/2'],
    ['list', { since: new Date(0) }, '/list?since=1970-01-01T00%3A00%3A00.000Z'],
    ['list', { next: new URL('https://b.test/?a') }, '/list?next=https%3A%2F%2Fb.test%2F%3Fa'],
    ['list', { id: 1 }, '/list?id=1'],
    ['list', { 'f[a]': 1, gone: undefined }, '/list?f[a]=1'],
    ['list', JSON.parse('{"__proto__":"x"}'), '/list?__proto__=x'],
    ['list', null, '/list'],
    ['tags/{tag}', { tag: 'C#', page: 2 }, '/tags/C?page=2#'],
    ['tags/{tag}', 'a/b?c%20', '/tags/a/b?c%20'],
    ['tags/{tag}', "$&$'", '/tags/%24&%24%27'],
    ['{a?}/{b?}/items/{id}', { id: 1 }, '//items/1'],
    ['{a?}/{b?}/items/{id}', { b: 'y', id: 1 }, '/y/items/1'],
    ['{a?}/{b?}/items/{id}', { a: 'x', id: 1 }, '/x//items/1'],
    ['{path}', '/docs', '/docs'],
  ])('%s with %o is %s', (uri, params, path) => {
    expect(build(uri, params)).toBe(APP + path);
  });

  test.each([
    [bySlug('c/{category}/{tab?}', 'category'), { id: 9, slug: 'tea' }, '/c/tea'],
    [bySlug('posts/{post}'), { id: 9 }, '/posts/9'],
    [bySlug('posts/{post}'), { slug: 'a', title: 'A', _query: { x: 1 } }, '/posts/a?x=1'],
    [bySlug('posts/{post}/c/{comment}'), [{ slug: 'a' }, { id: 2 }, { id: 3 }], '/posts/a/c/2?id=3'],
    [bySlug('posts/{post}/c/{comment}'), { comment: 2, post: { slug: 'a' } }, '/posts/a/c/2'],
    ['posts/{post}', new Post(), '/posts/7'],
    ['posts/{id}', new Post(), '/posts/7'],
    ['posts/{post}', [new Proxy({ id: 7 }, {})], '/posts/7'],
    ['posts/{post}', Object.assign(Object.create(null), { id: 7 }), '/posts/7'],
  ])('models: %o with %o is %s', (route, params, path) => {
    expect(build(route, params)).toBe(APP + path);
  });

  test('a bare model or a list fills the parameter that has no default', () => {
    const rest = { defaults: { locale: 'en' } };
    expect(build('{locale}/posts/{post}', { id: 1, locale: 'fr' }, rest)).toBe(`${APP}/en/posts/1`);
    expect(build('{locale}/posts/{post}', [1, { page: 2 }], rest)).toBe(`${APP}/en/posts/1?page=2`);
  });

  test('origins', () => {
    expect(build('{lang?}/about', undefined, { url: 'http://localhost' })).toBe('http://localhost/about');
    expect(build('x', undefined, { url: `${APP}/shop/` })).toBe(`${APP}/shop/x`);
    expect(build({ uri: 'x', domain: 'b.test' }, undefined, { url: '' })).toBe('//b.test/x');
    const ownPort = { uri: 'x', domain: 'b.test:9100' };
    expect(build(ownPort, undefined, { url: 'http://a.test:9000', port: 9000 })).toBe('http://b.test:9100/x');
  });

  test.each([[[1]], [1], [{ id: 1 }], [['acme', 1]]])(
    'a relative URL needs no domain values: %o',
    (params) => {
      expect(build({ uri: 'users/{id}', domain: '{team}.app.test' }, params, {}, false)).toBe('/users/1');
    },
  );

  test('changes neither the config nor the params', () => {
    const config = deepFreeze(
      configOf({ r: bySlug('{locale}/posts/{post}') }, { defaults: { locale: 'en' } }),
    );
    const route = create(config);
    expect(route('r', deepFreeze([{ slug: 'a' }, { q: [1] }]))).toBe(`${APP}/en/posts/a?q[0]=1`);
    expect(route('r', deepFreeze({ post: 'a', _query: { q: 1 } }))).toBe(`${APP}/en/posts/a?q=1`);
  });

  test.each([
    ['posts/{post}', {}, 'missing-parameter', "'post' parameter is required for route 'r'."],
    [
      { uri: '{lang}', wheres: { lang: 'en|fr' } },
      'enx',
      'format-mismatch',
      "'lang' parameter 'enx' does not match required format 'en|fr' for route 'r'.",
    ],
    [
      bySlug('posts/{post}'),
      [{ title: 'A' }],
      'missing-binding-key',
      "object passed as 'post' parameter is missing route model binding key 'slug'.",
    ],
    [
      bySlug('posts/{post}'),
      { id: 1, slug: null },
      'missing-parameter',
      "'post' parameter is required for route 'r'.",
    ],
    [
      'list',
      { at: new Date(NaN) },
      'unsafe-value',
      "'at' parameter cannot be written in a URL: it is an invalid Date. Pass a valid one.",
    ],
    [{ uri: 5 }, {}, 'invalid-config', "config field 'routes.r.uri' must be a string."],
    [{ uri: 'x', domain: 5 }, {}, 'invalid-config', "config field 'routes.r.domain' must be a string."],
  ])('%o with %o throws', (route, params, code, message) => {
    expect(errorOf(() => build(route, params))).toMatchObject({
      name: 'ZiggyError',
      code,
      message: `Ziggy error: ${message}`,
    });
  });

  test.each(['nope', 'toString', '__proto__'])('%s is an unknown route', (name) => {
    const { code, message } = errorOf(() => create(configOf({ r: 'x' }))(name));
    expect([code, message]).toEqual([
      'unknown-route',
      `Ziggy error: route '${name}' is not in the route list.`,
    ]);
  });
});

test('an unknown route is followed by the nearest name', () => {
  const route = createRoute(configOf({ 'posts.index': 'posts', 'posts.show': 'posts/{post}' }));
  expect(errorOf(() => route('post.show')).message).toBe(
    "Ziggy error: route 'post.show' is not in the route list. Did you mean 'posts.show'?",
  );
  const shop = createUrl(configOf({ 'customers.show': 'a', 'store.admin.customers.search': 'b' }));
  expect(errorOf(() => shop('customers.search')).message).toContain("mean 'store.admin.customers.search'?");
});

test('a fourth argument replaces the config', () => {
  expect(only('a')('r', undefined, true, configOf({ r: 'b' }))).toBe(`${APP}/b`);
  expect(createUrl(configOf({ r: 'a' }))('r', undefined, true, configOf({ r: 'b' }))).toBe(`${APP}/b`);
});

test('a binding key that holds an object is refused, unless the object has a text form', () => {
  const route = only({ uri: 'posts/{post}', bindings: { post: 'slug' } });
  expect(errorOf(() => route('r', { slug: { en: 'tea', fr: 'thé' } }))).toMatchObject({
    code: 'unsafe-value',
    message:
      "Ziggy error: 'post' parameter cannot be written in a URL: it is of type Object. Pass text or a number.",
  });
  expect(route('r', { slug: { toString: () => 'tea' } }, false)).toBe('/posts/tea');
});

test('a where that reads past its value matches, but the value alone is refused', () => {
  const route = createRoute(configOf({ r: { uri: '{id}.json', wheres: { id: String.raw`\d+(?=\.json)` } } }));
  expect(route.resolve('/4.json').params).toEqual({ id: '4' });
  expect(errorOf(() => route('r', 4)).code).toBe('format-mismatch');
});
