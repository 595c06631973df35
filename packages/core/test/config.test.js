import { runInThisContext } from 'node:vm';
import { JSDOM } from 'jsdom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createRoute, route } from '../src/index';
import { APP, configOf, errorOf, only } from './support';

afterEach(() => vi.unstubAllGlobals());

const jsonScript = (id, value) =>
  `<script id="${id}" type="application/json">${JSON.stringify(value)}</script>`;
const openPage = (html) => vi.stubGlobal('document', new JSDOM(html).window.document);

test('with no config, the error names the ways to supply one', () => {
  const { code, message } = errorOf(() => route('r'));
  expect(code).toBe('missing-config');
  expect(message).toMatch(/^Ziggy error: missing configuration\..*createRoute.*@routes.*ziggy-routes-json/);
});

describe('JSON scripts', () => {
  test('later ones add their routes, and a changed one is read again', () => {
    openPage(
      jsonScript('ziggy-routes-json', configOf({ a: 'a' })) +
        jsonScript('ziggy-routes-json-2', configOf({ b: 'b' })),
    );
    expect([route('a'), route('b')]).toEqual([`${APP}/a`, `${APP}/b`]);
    document.querySelector('script').textContent = JSON.stringify(configOf({ a: 'new' }));
    expect([route('a'), route('b')]).toEqual([`${APP}/new`, `${APP}/b`]);
  });

  test('broken JSON is named', () => {
    openPage('<script id="ziggy-routes-json" type="application/json">{</script>');
    expect(errorOf(() => route('a')).message).toContain('<script id="ziggy-routes-json"> must hold JSON');
  });
});

test.each([
  [{ routes: undefined }, 'routes'],
  [{ url: 5 }, 'url'],
  [{ port: 'x' }, 'port'],
  [{ defaults: 'x' }, 'defaults'],
  [{ encoding: 'utf8' }, 'encoding'],
  [{ location: 5 }, 'location'],
  [{ absolute: 'false' }, 'absolute'],
])('%o is malformed', (fields, field) => {
  const { code, message } = errorOf(() => only('x', fields)('r'));
  expect([code, message]).toEqual(['invalid-config', expect.stringContaining(`'${field}'`)]);
});

test.each([{ port: false }, { defaults: [] }, { defaults: undefined }])(
  'an older file with %o works',
  (fields) => {
    const older = only(
      { uri: 'p/{length}', domain: null, bindings: [], wheres: [] },
      { location: '/p/1', ...fields },
    );
    expect([older('r', { id: 1 }), older.current('r', 1)]).toEqual([`${APP}/p/1`, true]);
  },
);

describe('a url with no scheme', () => {
  test.each(['app.test', 'localhost:8000'])('%s is refused for an absolute URL only', (url) => {
    const { code, message } = errorOf(() => only('x', { url })('r'));
    expect([code, message]).toEqual(['invalid-config', expect.stringContaining('scheme')]);
    expect(only('x', { url })('r', {}, false)).toBe('/x');
  });

  test.each(['', '/sub', '//host'])('%j is valid', (url) => expect(only('x', { url })('r')).toBe(`${url}/x`));
});

test('a file from Ziggy 0.x is to be generated again', () => {
  const old = createRoute({ namedRoutes: { r: { uri: 'x' } }, baseUrl: `${APP}/` });
  expect(errorOf(() => old('r')).message).toMatch(/Ziggy 0\.x.*ziggy:generate/);
});

test('route.config is the config in force', () => {
  const config = configOf({ r: 'x' });
  const own = createRoute(config);
  expect(own.config.routes).toBe(config.routes);
  own.configure({ url: 'https://b.test' });
  expect([own.config.url, own().config.url]).toEqual(['https://b.test', 'https://b.test']);
});

describe('location', () => {
  test.each([
    `${APP}/p/1?q=a`,
    'https://user:secret@app.test/p/1?q=a',
    '/p/1?q=a',
    new URL(`${APP}/p/1?q=a`),
    { pathname: '/p/1', search: '?q=a' },
    { pathname: '/p/1?q=a' },
  ])('%o', (location) => {
    expect(only({ uri: 'p/{p}', domain: 'app.test' }, { location }).params).toEqual({ p: '1', q: 'a' });
  });

  test("missing parts come from the browser's, which is read anew each time", () => {
    vi.stubGlobal('window', { location: { pathname: '/p/1' } });
    const live = only('p/{p}', { location: { search: '?q=a' } });
    expect(live.params).toEqual({ p: '1', q: 'a' });
    window.location.pathname = '/p/2';
    expect(live.params).toEqual({ p: '2', q: 'a' });
  });

  test('a server with none has no current route', () => expect(only('/').current()).toBeUndefined());
});

test('a function is asked each time', () => {
  let config = configOf({ r: 'a' });
  const live = createRoute(() => config);
  expect(live('r')).toBe(`${APP}/a`);
  config = configOf({ r: 'b' });
  expect(live('r')).toBe(`${APP}/b`);
});

// Last, because a script-level const cannot be removed.
test('the order is: argument, own, const Ziggy, globalThis.Ziggy, JSON', () => {
  const named = (uri) => configOf({ r: uri });
  openPage(jsonScript('ziggy-routes-json', named('json')));
  expect(route('r')).toBe(`${APP}/json`);
  vi.stubGlobal('Ziggy', named('global'));
  expect(route('r')).toBe(`${APP}/global`);
  runInThisContext(`const Ziggy = ${JSON.stringify(named('const'))};`);
  expect(route('r')).toBe(`${APP}/const`);
  expect(createRoute(named('own'))('r')).toBe(`${APP}/own`);
  expect(createRoute(named('own'))('r', {}, true, named('argument'))).toBe(`${APP}/argument`);
});
