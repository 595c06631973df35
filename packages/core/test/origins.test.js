import { afterEach, describe, expect, test, vi } from 'vitest';
import { createRoute, createScope, createUrl } from '../src/index';
import { APP, configOf } from './support';

const ROUTES = {
  team: { uri: 'home', domain: '{team}.app.test' },
  anywhere: { uri: 'any', domain: '{host}' },
  root: '/',
  index: 'posts',
  show: 'posts/{post}',
  pay: { uri: 'pay', scheme: 'https' },
  gaps: '{a?}/{b?}/items',
  file: { uri: '{path}', methods: ['POST'], wheres: { path: '.*' } },
};

const app = (url, rest) => createRoute(configOf(ROUTES, { url, ...rest }));
const openInBrowser = (href) => vi.stubGlobal('window', { location: new URL(href) });
const withLocationOption = (url, location) =>
  createScope().bind(configOf(ROUTES, { url }), () => true, undefined, location);

afterEach(() => vi.unstubAllGlobals());

describe.each(['', '/sub'])("a url of %j, which is only the app's folder", (folder) => {
  const path = `${folder}/posts/1?tab=a`;

  describe.each([
    ['in a browser', () => (openInBrowser(`http://localhost:8000${path}`), app(folder))],
    ['on a server that knows the URL', () => app(folder, { location: `https://other.test${path}` })],
    ['on a server that knows the path', () => app(folder, { location: path })],
    ["at an adapter's location", () => withLocationOption(folder, path)],
  ])('%s', (_, open) => {
    test('links are paths', () => {
      const route = open();
      expect([route('show', 1), route('root'), route('pay'), route('show', 1, false)]).toEqual([
        `${folder}/posts/1`,
        folder || '/',
        `${folder}/pay`,
        '/posts/1',
      ]);
      expect(route.withQuery({ page: 2 })).toBe(`${path}&page=2`);
    });

    test('the page and its links are matched', () => {
      const route = open();
      expect([route.current(), route.params]).toEqual(['show', { post: '1', tab: 'a' }]);
      const links = [route('index'), route('root'), route('index', {}, false), '2', route('team', 'red')];
      const names = links.map((link) => route.resolve(link)?.name);
      expect(names).toEqual(['index', 'root', 'index', 'show', 'team']);
    });
  });

  test('resolve() makes up no host and no scheme', () => {
    const { resolve } = app(folder, { location: path });
    expect([resolve('/any'), resolve(`${folder}/pay`)?.name]).toEqual([undefined, 'pay']);
    expect(resolve(`http://app.test${folder}/pay`)).toBeUndefined();
  });

  test('withQuery() has the origin only where the call asks for it', () => {
    expect(app(folder, { location: APP + path }).withQuery({}, true)).toBe(APP + path);
    expect(app(folder, { location: { protocol: 'https:', pathname: '/x' } }).withQuery({}, true)).toBe('/x');
    expect(app(folder, { location: path, absolute: false }).withQuery({})).toBe('/posts/1?tab=a');
    expect(app(folder).withQuery({ a: 1 })).toBe(`${folder || '/'}?a=1`);
  });

  test.each([
    ['http://localhost:8000/', 'http://red.app.test:8000/home'],
    ['https://blue.app.test/', 'https://red.app.test/home'],
    ['http://[::1]/', 'http://red.app.test/home'],
  ])('at %s a domain route leads to %s', (page, expected) => {
    const onServer = app(folder, { location: page })('team', 'red');
    expect(new URL(onServer, page).href).toBe(expected);

    vi.stubGlobal('location', new URL(page));
    expect(createUrl(configOf(ROUTES, { url: folder }))('team', 'red'), 'in a worker').toBe(onServer);
    openInBrowser(page);
    expect(app(folder)('team', 'red')).toBe(onServer);
  });

  test.each(['laravel', 'strict'])('no path becomes a host with encoding %s', (encoding) => {
    const route = app(folder, { encoding, location: `${APP}//other.test` });
    const links = [route('file', '//other.test'), route('file', '\\other.test'), route.withQuery({})];
    if (encoding === 'laravel') links.push(route('gaps'));
    for (const link of links) expect(new URL(link, APP).origin).toBe(APP);
  });
});

test("a url with a host, or a port, leaves the page's port alone", () => {
  openInBrowser('http://localhost:5173/');
  expect([app(APP)('team', 'red'), app('', { port: 81 })('team', 'red')]).toEqual([
    'https://red.app.test/home',
    '//red.app.test:81/home',
  ]);
});

describe.each([
  'php://127.0.0.1',
  'capacitor://localhost',
  'capacitor-electron://-',
  'my.app://a:81',
  'file://',
])('a page under %s', (origin) => {
  const page = `${origin}/posts?page=1`;

  describe.each(origin === 'file://' ? [APP] : [origin, APP])('of an app at %s', (url) => {
    test.each([
      ['in the browser', () => (openInBrowser(page), app(url))],
      ["as the config's location", () => app(url, { location: page })],
      ["as an adapter's location", () => withLocationOption(url, page)],
      ["as an adapter's URL", () => withLocationOption(url, new URL(page))],
    ])('%s', (_, open) => {
      const route = open();
      expect([route.current(), route.params]).toEqual(['index', { page: '1' }]);
      expect(route.withQuery({ page: 2 })).toBe(`${origin}/posts?page=2`);
      expect(route('show', 4)).toBe(`${url}/posts/4`);

      for (const link of [route('show', 4), `${origin}/posts/4`, new URL('/posts/4', page), 'posts/4']) {
        expect(route.resolve(link)).toEqual({ name: 'show', params: { post: '4' }, query: {} });
      }
      for (const link of ['ftp://app.test/posts', 'mailto:posts'])
        expect(route.resolve(link)).toBeUndefined();
    });
  });
});

test("a router's path takes the browser's scheme, unless that page has no host", () => {
  openInBrowser('php://127.0.0.1/');
  expect(withLocationOption(APP, '/posts').withQuery({})).toBe('php://127.0.0.1/posts');
  openInBrowser('about:blank');
  expect(withLocationOption(APP, '/posts').withQuery({})).toBe(`${APP}/posts`);
  expect(app(APP, { location: { host: 'b.test', pathname: '/x' } }).withQuery({})).toBe('https://b.test/x');
});
