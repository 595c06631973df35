// The optional keys by which a table says what Laravel's router knows.
import { describe, expect, test } from 'vitest';
import { createRoute, matchingOrder } from '../src/index';
import { APP, configOf, errorOf, only } from './support';

const GET = ['GET', 'HEAD'];
const at = (location, routes, rest) => createRoute(configOf(routes, { location, ...rest }));

describe('others', () => {
  const routes = {
    home: {
      uri: 'home',
      domain: 'one.test',
      others: [{ uri: 'home/{tab?}', methods: GET, domain: '{t}.test', position: 1 }],
    },
    page: '{page}',
  };

  test('are matched under their name, in their place', () => {
    const route = at('http://two.test/home', routes);
    expect([route.current(), route.params]).toEqual(['home', { t: 'two' }]);
    expect([route.current('home', { t: 'two' }), route.current('home', 'one')]).toEqual([true, false]);
    expect(at('http://two.other/home', routes).current()).toBe('page');
  });

  test('are not linked to', () =>
    expect(at('http://two.test/home', routes)('home')).toBe('https://one.test/home'));
});

describe('position', () => {
  test('puts a numeric name where it was registered', () => {
    const routes = { about: 'about', 7: { uri: '{slug}', position: 1 }, late: 'late' };
    expect(['/about', '/late'].map((url) => at(url, routes).current())).toEqual(['about', '7']);
  });

  test('outranks the guess about a route named 404', () => {
    expect(at('/about', { 404: { uri: '{any}', position: 0 }, about: 'about' }).current()).toBe('404');
  });

  test('loses no route when tables were merged', () => {
    const placed = (position) => ({ uri: 'x', position });
    const { routes } = configOf({ 1: placed(99), 2: placed(1), 3: placed(1), a: 'a', b: 'b' });
    expect(matchingOrder(routes).map(({ name }) => name)).toEqual(['a', '2', '3', 'b', '1']);
  });
});

describe('scheme', () => {
  test.each([
    [{ scheme: 'https' }, { url: 'http://app.test/shop' }, 'https://app.test/shop/x'],
    [{ scheme: 'http' }, {}, 'http://app.test/x'],
    [{ scheme: 'https', domain: 'b.test' }, { url: 'http://app.test' }, 'https://b.test/x'],
    [{ scheme: 'https' }, { url: '//app.test' }, 'https://app.test/x'],
    [{ scheme: 'https' }, { url: '/shop' }, '/shop/x'],
    [{ scheme: 'javascript' }, {}, `${APP}/x`],
  ])('%o in %o', (keys, rest, url) => expect(only({ uri: 'x', ...keys }, rest)('r')).toBe(url));

  test('decides the match, unless the origin is ignored', () => {
    const routes = { secure: { uri: 'x', scheme: 'https' }, plain: { uri: 'x', scheme: 'http' } };
    const names = ['https://app.test/x', 'http://app.test/x', '/x'].map((url) => at(url, routes).current());
    expect(names).toEqual(['secure', 'plain', 'secure']);
    const route = at('http://app.test/x', routes);
    expect([route.resolve('/x').name, route(undefined, undefined, false).current()]).toEqual([
      'plain',
      'secure',
    ]);
  });
});

test("a route's defaults fill params, and no link", () => {
  const routes = { r: { uri: 'feed/{kind?}/{page?}', defaults: { kind: 'rss', page: 1 } } };
  const route = at('/feed', routes);
  expect([route.routeParams, route('r')]).toEqual([{ kind: 'rss', page: '1' }, `${APP}/feed`]);
  expect(['rss', '', 'atom'].map((kind) => route.current('r', { kind }))).toEqual([true, true, false]);
  expect(at('/feed/atom', routes).routeParams.kind).toBe('atom');
});

test('a list takes a segment an item', () => {
  const many = { uri: 'many/{ids}', wheres: { ids: '.+' }, lists: ['ids'], bindings: { ids: 'slug' } };
  const route = only(many, { encoding: 'strict', location: '/many/1/a%20b' });
  expect(route('r', { ids: [1, { slug: 'a b' }] })).toBe(`${APP}/many/1/a%20b`);
  expect([route.current('r', { ids: [1, 'a b'] }), route.current('r', { ids: [1, 2] })]).toEqual([
    true,
    false,
  ]);
  expect(errorOf(() => route('r', { ids: [] })).code).toBe('missing-parameter');
});

test('an alias names its parameter, unless that is given', () => {
  const route = only({ uri: 'u/{userId}', aliases: { user_id: 'userId' } }, { location: '/u/1' });
  expect([route('r', { user_id: 1 }), route('r', { userId: 1, user_id: 2 })]).toEqual([
    `${APP}/u/1`,
    `${APP}/u/1?user_id=2`,
  ]);
  expect([route.current('r', { user_id: 1 }), route.current('r', { user_id: 2 })]).toEqual([true, false]);
});

test('an encoded default is not encoded again, until it is replaced', () => {
  const route = only('t/{t}', {
    encoding: 'strict',
    defaults: { t: 'a%20b' },
    encodedDefaults: { t: 'a%20b' },
  });
  expect([route('r'), route('r', 'a%20b')]).toEqual([`${APP}/t/a%20b`, `${APP}/t/a%2520b`]);
  route.configure({ defaults: { t: '5%' } });
  expect(route('r')).toBe(`${APP}/t/5%25`);
});

test('a default model gives the bound field, or an error', () => {
  const org = { uri: 'orgs/{org}', bindings: { org: 'slug' } };
  expect(only(org, { defaults: { org: { id: 7, slug: 'acme' } } })('r')).toBe(`${APP}/orgs/acme`);
  expect(only(org, { defaults: { org: 7, 'org:slug': 'acme' } })('r', { org: null })).toBe(
    `${APP}/orgs/acme`,
  );
  expect(errorOf(() => only(org, { defaults: { org: 7, 'org:slug': '' } })('r')).code).toBe(
    'missing-parameter',
  );
});

describe('absolute: false', () => {
  const rest = { url: `${APP}/shop`, absolute: false };
  const routes = { team: { uri: 'x', domain: 'b.test' }, r: 'x' };

  test('is the default for every URL, and a call may overrule it', () => {
    const route = at(`${APP}/shop/x`, routes, rest);
    expect([route('r'), route.request('r').url, route.form('r').action, route.withQuery({})]).toEqual(
      Array(4).fill('/x'),
    );
    expect([route('r', {}, true), route.withQuery({}, true)]).toEqual(Array(2).fill(`${APP}/shop/x`));
  });

  test("matching still reads the host, and takes a router's path without the folder", () => {
    expect([`${APP}/shop/x`, '/x', 'https://b.test/x'].map((url) => at(url, routes, rest).current())).toEqual(
      ['r', 'r', 'team'],
    );
  });
});

test('a pruned table names `keep` for a missing route', () => {
  expect(errorOf(() => only('x', { pruned: true })('other')).message).toContain('`keep`');
});
