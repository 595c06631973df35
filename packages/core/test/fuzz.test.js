import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { createRoute, createUrl, ZiggyError } from '../src/index';
import { APP, configOf, only, runs } from './support';

const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''));

const uri = textOf(
  '/',
  '/',
  'a',
  '.',
  '-',
  '{x}',
  '{y?}',
  '{z}',
  '{',
  '}',
  '?',
  '{}',
  '{__proto__}',
  '(',
  '\\',
  '%',
  'é',
);
const where = textOf(
  '.*',
  '[a-z]',
  '+',
  '(',
  ')',
  '[',
  ']',
  '\\',
  '(?i)',
  '\\p{',
  '|',
  '?',
  '{2}',
  '^',
  '$',
  '\\x{',
  '/',
);
const path = textOf('/', '/', 'a', '.', '-', '%', '%2F', '%FF', 'é', '\ud800', '\\', '//', '?', '#');
const search = textOf(
  'a',
  '[',
  ']',
  '[]',
  '[0]',
  '=',
  '&',
  '%',
  '%5B',
  '+',
  '__proto__',
  '[__proto__]',
  'constructor',
  '[prototype]',
  'toString',
  'length',
);
const table = fc.dictionary(
  fc.constantFrom('r', 's', '404'),
  fc.record(
    { uri, domain: uri, wheres: fc.dictionary(fc.constantFrom('x', 'y'), where) },
    { requiredKeys: ['uri'] },
  ),
);
const anything = fc.anything({
  key: fc.oneof(fc.constantFrom('x', 'y', 'z', 'id', '_query', '_fragment', '__proto__'), search),
  withDate: true,
  withBigInt: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  maxDepth: 3,
});

function allowZiggyError(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof ZiggyError)) throw error;
  }
}

function urlOrMessage(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof ZiggyError)) throw error;
    return error.message;
  }
}

const prototypeKeys = () => [Object, Array, Function].map(({ prototype }) => Reflect.ownKeys(prototype));
const cleanKeys = prototypeKeys();
afterEach(() => expect(prototypeKeys()).toEqual(cleanKeys));

test('building from any template and params gives a safe URL or a ZiggyError', () => {
  fc.assert(
    fc.property(table, anything, fc.constantFrom('laravel', 'strict'), (routes, params, encoding) => {
      for (const create of [createRoute, createUrl]) {
        const build = create(configOf(routes, { encoding }));
        allowZiggyError(() => build('r', params));
        expect(allowZiggyError(() => build('r', params, false)) ?? '/').toMatch(/^\/(?![/\\])/);
      }
    }),
    runs(3000),
  );
});

test('createUrl gives the URLs and errors of route', () => {
  // Laravel refuses a URI that names a parameter twice.
  const plainUri = fc.uniqueArray(
    fc.constantFrom('a', 'b.c', '{x}', '{y}', '{id}', '{toString}', '', '.', '{z?}'),
    { maxLength: 4 },
  );
  const value = fc.constantFrom(
    1,
    0,
    -2,
    1.5,
    'a-b',
    '',
    '..',
    'a b',
    null,
    true,
    { id: 1 },
    { slug: 'a' },
    { slug: null, id: 1 },
    { x: 1 },
  );
  const params = fc.oneof(
    value,
    fc.array(value, { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('x', 'y', 'id', 'q', '_query', '_fragment'), value),
  );
  const settings = fc.record({
    url: fc.constantFrom(APP, `${APP}/shop/`, ''),
    defaults: fc.constantFrom({}, { x: 'en' }),
    encoding: fc.constantFrom('laravel', 'strict'),
  });
  const extras = fc.constantFrom({}, { bindings: { x: 'slug' } }, { wheres: { y: '[0-9]+' } });

  fc.assert(
    fc.property(
      plainUri,
      extras,
      params,
      settings,
      fc.boolean(),
      (segments, extra, given, rest, absolute) => {
        const config = configOf({ r: { uri: segments.join('/'), ...extra } }, rest);
        const [full, small] = [createRoute, createUrl].map((create) =>
          urlOrMessage(() => create(config)('r', given, absolute)),
        );
        expect(small).toBe(full);
      },
    ),
    runs(10_000),
  );
});

test('createUrl writes the queries of route', () => {
  const config = configOf({ r: 'list' });
  const key = fc.constantFrom('a', 'b-c', '0', 'a b', 'a[]', '', 'constructor', 'toJSON', '__proto__');
  const value = fc.anything({ key, withDate: true, withSet: true, withSparseArray: true, maxDepth: 5 });

  fc.assert(
    fc.property(fc.dictionary(key, value, { maxKeys: 3 }), (query) => {
      const [full, small] = [createRoute, createUrl].map((create) =>
        urlOrMessage(() => create(config)('r', query)),
      );
      expect(small).toBe(full);
    }),
    runs(3000),
  );
});

test('reading any URL against any table never throws', () => {
  fc.assert(
    fc.property(table, path, search, anything, (routes, pathname, query, params) => {
      const route = createRoute(configOf(routes, { location: `${APP}/${pathname}?${query}` }));
      expect([undefined, ...Object.keys(routes)]).toContain(route.current());
      expect(Object.getPrototypeOf(route.params)).toBe(Object.prototype);
      route.resolve(pathname);
      allowZiggyError(() => route.current('*', params));
      allowZiggyError(() => route.withQuery(params));
    }),
    runs(3000),
  );
});

// Each of these would outlast the test run if a pattern of ours backtracked quadratically or worse.
const LONG = 1_000_000;
test.each([
  ['slashes', '{v}', `/${'/'.repeat(LONG)}x`],
  ['separators', '{a}-{b}.{c}/end', `/${'-'.repeat(LONG)}/end`],
  ['overlapping sets', { uri: '{v}', wheres: { v: '[\\W\\D\\S]+x' } }, `/${'-'.repeat(LONG)}`],
  ['an atomic group', { uri: '{v}', wheres: { v: '(?>a+)+b' } }, `/${'a'.repeat(LONG)}`],
  ['a possessive quantifier', { uri: '{v}', wheres: { v: '(a++)+b' } }, `/${'a'.repeat(LONG)}`],
  [
    'many optionals',
    Array.from({ length: 40 }, (_, i) => `{p${i}?}/`).join('') + 'end',
    `${'/a'.repeat(20)}/other`,
  ],
  ['braces in a template', `{v}/${'{'.repeat(LONG)}`, '/a/b'],
])('%s do not blow up', (_, route, location) => {
  expect(only(route, { location }).current()).toBeUndefined();
});

test('a pattern of many stars does not blow up', () => {
  const route = createRoute(configOf({ ['a'.repeat(100)]: '/' }, { location: '/' }));
  expect(route.current(`${'*a'.repeat(50)}*b`)).toBe(false);
});
