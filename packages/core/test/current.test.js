import { describe, expect, test } from 'vitest';
import { createRoute, Router } from '../src/index';
import { APP, configOf, only } from './support';

const at = (location, routes, rest) => createRoute(configOf(routes, { location, ...rest }));

describe('patterns', () => {
  const route = at('/list', { home: '/', 'admin.posts.index': 'list' });

  test.each([
    ['admin.posts.index', true],
    ['*', true],
    ['admin.*', true],
    ['*.index', true],
    ['a*.*.i*x', true],
    ['admin.posts.index*', true],
    [['home', 'admin.*'], true],
    ['admin', false],
    ['adminxposts.index', false],
    ['admin.posts*posts.index', false],
    ['*index*index*', false],
    ['home|admin.*', false],
    [[], false],
  ])('%j is %s', (pattern, expected) => {
    expect(route.current(pattern)).toBe(expected);
    expect(route().current(pattern)).toBe(expected);
  });

  test('only * is special', () => expect(at('/a', { 'a+b(1)': 'a' }).current('a+b(1)')).toBe(true));
  test('nothing matches where there is no route', () =>
    expect(at('/x', { r: 'a' }).current('*')).toBe(false));
});

test.each([
  ['u/{n}', '/u/ann', { n: '50%' }, false],
  ['d/{p}', '/d/c%23', { p: 'c#' }, true],
  ['d/{p}', '/d/c%23', { p: 'c%23' }, true],
  ['a/{x}/{y}', '/a/1/2', 1, true],
  ['a/{x}/{y}', '/a/1/2', [1, { id: 2 }], true],
  ['a/{x}/{y}', '/a/1/2', [1, 3], false],
  ['a/{x}/{y}', '/a/1/2', { x: null }, false],
  ['a/{x}/{y}', '/a/1/2', {}, true],
  ['o/{p?}', '/o?x=1', { p: '' }, true],
  ['o/{p?}', '/o', '', true],
  ['o/{p?}', '/o', { p: 0 }, false],
  ['o/{p?}', '/o/1', '', false],
  ['o/{p?}', '/o/1', { p: undefined }, false],
  ['list', '/list?on=1&f[y]=1', { on: true, _query: { f: { y: 1 } } }, true],
  ['list', '/list?on=1&f[y]=1', { f: { y: 2 } }, false],
  ['list', '/list?on=0', { on: false }, true],
  ['list', '/list?on=1', { on: false }, false],
  ['list', '/list?m=1&m=2&m=3', { m: [3, '1'] }, true],
  ['list', '/list?m=1&m=2', { m: [3] }, false],
  ['list', '/list?m[0][a]=1&m[1][a]=2', { m: [{ a: 2 }] }, true],
  ['list', '/list?at=1970-01-01T00%3A00%3A00.000Z', { at: new Date(0) }, true],
  ['list', '/list', { toString: 'x' }, false],
])('%s at %s with %o is %s', (uri, location, params, expected) => {
  expect(only(uri, { location }).current('r', params)).toBe(expected);
});

describe('params', () => {
  test('the query overrides the route, and an omitted optional is undefined', () => {
    const route = only('a/{x}/{y?}', { location: '/a/1?x=2&f[a][]=b' });
    expect(route.params).toStrictEqual({ x: '2', y: undefined, f: { a: ['b'] } });
    expect(route.routeParams).toStrictEqual({ x: '1', y: undefined });
  });

  test('a caller may change them', () => {
    const route = only('a/{x}', { location: '/a/1?f[a]=b' });
    route.routeParams.x = 'changed';
    route.queryParams.f.a = 'changed';
    expect(route.params).toEqual({ x: '1', f: { a: 'b' } });
  });

  test('the query is read where no route matches', () => {
    expect(only('a', { location: '/b?x=1' }).params).toEqual({ x: '1' });
  });
});

describe('matching', () => {
  test.each([
    ['{a?}/{b?}/items/{id}', '/x/items/1', { a: 'x', b: undefined, id: '1' }],
    ['{lang?}/about', '/about', { lang: undefined }],
    ['file{ext?}', '/file', { ext: undefined }],
    [{ uri: 'a/{x}/end', wheres: { x: '[+-9]+' } }, '/a/1/2/end', { x: '1/2' }],
    [{ uri: 'x', domain: '{team}.b.test:9100' }, 'http://ACME.b.test:1/x', { team: 'acme' }],
    [{ uri: 'x', domain: 'B.test:9100' }, 'http://b.test/x', {}],
  ])('%o at %s', (uri, location, params) => {
    const route = only(uri, { location });
    expect([route.current(), route.params]).toStrictEqual(['r', params]);
  });

  test('a gap left by an optional loses to a route that Laravel matches, but not to the fallback', () => {
    const fallback = { uri: '{fallbackPlaceholder}', wheres: { fallbackPlaceholder: '.*' } };
    expect(at('/about', { gap: '{lang?}/about', page: '{page}' }).current()).toBe('page');
    expect(at('/about', { gap: '{lang?}/about', fallback }).current()).toBe('gap');
  });

  test("a catch-all named '404' stays last, though JavaScript lists that key first", () => {
    const routes = { about: 'about', 404: { uri: '{any}', wheres: { any: '.*' } } };
    expect(['/about', '/no/page'].map((url) => at(url, routes).current())).toEqual(['about', '404']);
    expect(at('/404', { 404: '404', page: '{page}' }).current()).toBe('404');
  });

  test('an odd route never breaks the rest', () => {
    const config = configOf(
      {
        a: 'x/{}',
        b: { uri: '{v}', wheres: { v: '(' } },
        c: { uri: 'list', methods: 5 },
        d: { uri: 'list', domain: 5 },
        r: 'list',
      },
      { location: '/list' },
    );
    config.routes = { empty: null, noUri: {}, ...config.routes };
    expect(createRoute(config).current()).toBe('r');
  });

  test('a name that Symfony does not take for a parameter matches nothing', () => {
    expect(at('/x/1', { odd: 'x/{a-b}', r: 'x/{c}' }).current()).toBe('r');
  });

  test('a path that is not UTF-8 matches nothing', () => {
    expect(only('{v}', { location: '/%E0%A4%A' }).current()).toBeUndefined();
  });

  test('a subfolder ends at a slash', () => {
    const rest = { url: `${APP}/shop` };
    expect(at('/shopping', { r: '{any?}' }, rest).current()).toBeUndefined();
    expect(at('/x', { r: 'x' }, rest).current()).toBeUndefined();
    expect(at(`https://b.test/x`, { r: { uri: 'x', domain: 'b.test' } }, rest).current()).toBe('r');
  });

  test('with absolute false the host is ignored', () => {
    const config = configOf(
      { r: { uri: 'u/{id}', domain: '{team}.app.test' } },
      { location: 'https://b.test/u/1' },
    );
    expect(new Router(config).current()).toBeUndefined();
    expect(new Router(config, false).current('r', 1)).toBe(true);
  });
});

describe('a live config', () => {
  test.each([[{ home: '/' }], [{ fallback: { uri: '{fallbackPlaceholder}' } }]])(
    'gains a route beside %o',
    (routes) => {
      const config = configOf(routes, { location: '/list' });
      const route = createRoute(config);
      expect(route.current('r')).toBe(false);
      Object.assign(config.routes, configOf({ r: 'list' }).routes);
      expect([route.current(), route.has('r'), route('r')]).toEqual(['r', true, `${APP}/list`]);
    },
  );

  test('loses or replaces the current route', () => {
    const config = configOf({ a: 'list', b: 'list', c: 'list' }, { location: '/list' });
    const route = createRoute(config);
    expect(route.current()).toBe('a');
    delete config.routes.a;
    expect(route.current()).toBe('b');
    config.routes.b = { uri: 'other', methods: ['GET'] };
    expect(route.current()).toBe('c');
  });

  test('swaps one route for another', () => {
    const config = configOf({ a: 'old' }, { location: '/list' });
    const route = createRoute(config);
    expect(route.current()).toBeUndefined();
    Object.assign(config.routes, configOf({ a: 'list' }).routes);
    expect([route.current(), route('a')]).toEqual(['a', `${APP}/list`]);
  });

  test('replaces a route with one that takes GET', () => {
    const config = configOf({ home: '/', a: { uri: 'list', methods: ['POST'] } }, { location: '/' });
    const route = createRoute(config);
    expect(route.current()).toBe('home');
    Object.assign(config.routes, configOf({ a: 'list' }).routes);
    config.location = '/list';
    expect(route.current()).toBe('a');
  });

  test('changes its url and defaults', () => {
    const config = configOf({ r: '{team}/home' }, { location: '/shop/red/home' });
    const route = createRoute(config);
    expect(route.current()).toBeUndefined();
    config.url = `${APP}/shop`;
    config.defaults.team = 'red';
    expect([route.current(), route('r')]).toEqual(['r', `${APP}/shop/red/home`]);
  });
});

test('has', () => {
  const route = only('x');
  expect([route.has('r'), route().has('r'), route.has('s'), route.has('toString')]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(route()).toBeInstanceOf(Router);
});
