import { expect, test } from 'vitest';
import { createRoute } from 'ziggy-js';
import { askPhp } from './ask-php';
import { compare } from './compare';

const URL_OF_APP = 'http://app.test';

function askAbout(routes, rest) {
  const withMethods = routes.map((route) => ({ name: 'r', methods: ['GET'], ...route }));
  return askPhp('ask-laravel.php', [{ url: URL_OF_APP, routes: withMethods, ...rest }])[0];
}

test.each([
  [
    'an explicit binding',
    [{ uri: 'p/{staticPage}' }, { models: ['staticPage'] }],
    { id: 3, slug: 'about' },
    'http://app.test/p/about',
  ],
  [
    'a model as a default',
    [{ uri: 'orgs/{org:slug}/items' }, { defaults: { org: { $keyedById: { id: 7, slug: 'acme' } } } }],
    undefined,
    'http://app.test/orgs/acme/items',
  ],
  [
    'an encoded default',
    [{ uri: 'tags/{tag}' }, { defaults: { tag: { $encoded: 'a%20b' } } }],
    undefined,
    'http://app.test/tags/a%20b',
  ],
  ['the https flag', [{ uri: 'pay', scheme: 'https' }], undefined, 'https://app.test/pay'],
])('%s reaches the link', (_, [route, rest], params, url) => {
  expect(createRoute(askAbout([route], rest).config)('r', params)).toBe(url);
});

test.each([
  [
    'a catch-all with a slash at its start',
    { uri: '{path}', wheres: { path: '.*' } },
    ['/about/team'],
    {},
    'http://app.test/about/team',
  ],
  ['a catch-all that is one slash', { uri: '{path}', wheres: { path: '.*' } }, ['/'], {}, 'http://app.test'],
  [
    'capitals in a default for the host',
    { uri: 'x', domain: '{team}.app.test' },
    [],
    { defaults: { team: 'Acme' } },
    'http://Acme.app.test/x',
  ],
  [
    'a domain route under a forced root',
    { uri: 'x', domain: 'api.app.test' },
    [],
    { requestRoot: 'http://localhost:8001' },
    'http://api.app.test:8001/x',
  ],
])("%s gets Laravel's URL", (_, route, params, rest, url) => {
  const calls = [{ name: 'r', params, absolute: true, hostValues: {} }];
  const { config, links } = askAbout([route], { ...rest, calls });

  expect(config.encoding).toBe('strict');
  expect([links[0].strict, createRoute(config)('r', params)]).toEqual([url, url]);
});

test('a model as a default that lacks the bound field makes no link', () => {
  const { config } = askAbout([{ uri: 'orgs/{org:slug}' }], { defaults: { org: { $keyedById: { id: 7 } } } });
  expect(() => createRoute(config)('r')).toThrow("'org' parameter is required");
});

test.each([
  [
    'one name on two domains',
    [
      { name: 'home', uri: 'home', domain: 'one.test' },
      { name: 'home', uri: 'home', domain: 'two.test' },
      { uri: '{page}' },
    ],
    'http://two.test/home',
    { name: 'home', params: {} },
  ],
  [
    'a numeric name after a route that it overlaps',
    [{ uri: 'about' }, { name: '7', uri: '{page}' }],
    'http://app.test/about',
    { name: 'r', params: {} },
  ],
  [
    "a route's own default",
    [{ uri: 'feed/{kind?}', defaults: { kind: 'rss', apiKey: 'secret' } }],
    'http://app.test/feed',
    { name: 'r', params: { kind: 'rss' } },
  ],
])('%s is read as Laravel reads it', (_, routes, location, expected) => {
  const { config, matches } = askAbout(routes, { visits: [location] });
  const route = createRoute({ ...config, location });

  expect(matches[0]).toEqual({ ...expected, query: {} });
  expect({ name: route.current(), params: route.routeParams }).toEqual(expected);
  expect(JSON.stringify(config)).not.toContain('secret');
});

test('a signed URL stays valid when its query is passed on as text, and not when it is parsed', () => {
  const routes = [{ uri: 'reports/{report}' }];
  const { config, signed } = askAbout(routes, {
    toSign: [{ name: 'r', params: { report: 4, f: { a: 'x y' } } }],
  });
  const route = createRoute({ ...config, location: signed[0] });

  const toVerify = [new URL(signed[0]).search, route.queryParams].map((_query) =>
    route('r', { report: 4, _query }),
  );

  expect(toVerify[0]).toBe(signed[0]);
  expect(askAbout(routes, { toVerify }).verified).toEqual([true, false]);
});

test('strict encoding builds a URL whose omitted optional Laravel reads as empty', () => {
  const routes = [{ uri: '{a}.{b?}/{c?}/end', wheres: { b: '.*', c: '[0-9]+' } }];
  const url = createRoute(askAbout(routes).config)('r', { a: 'x', c: 7 });

  expect(askAbout(routes, { visits: [url] }).matches[0].params).toEqual({ a: 'x', c: '7' });
});

test('two optionals omitted at the start of a URI, which the random apps seldom draw, differ as documented', () => {
  const routes = [{ name: 'r', methods: ['GET'], uri: '{a?}/{b?}/items' }];
  const calls = [{ name: 'r', list: [], named: {}, absolute: true }];
  const results = compare([{ url: URL_OF_APP, config: {}, routes, calls }], () => URL_OF_APP);

  expect(results.find(({ kind }) => kind === 'laravel').verdict).toBe(
    'one slash is dropped after the origin',
  );
});
