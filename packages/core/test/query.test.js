import { describe, expect, test } from 'vitest';
import { createUrl } from '../src/index';
import { configOf, errorOf, only } from './support';

const at = (search) => only('list', { location: `/list?${search}` });
const pairs = (count, toPair) => Array.from({ length: count }, (_, index) => toPair(index)).join('&');
const nested = (depth) => (depth ? { k: nested(depth - 1) } : '1');

test.each([
  ['m=Jan&m=Feb', { m: ['Jan', 'Feb'] }],
  ['a[1]=y&a[0]=x', { a: ['x', 'y'] }],
  ['a[5]=x&a[]=y', { a: { 5: 'x', 6: 'y' } }],
  ['a[][x]=1&a[][x]=2', { a: [{ x: '1' }, { x: '2' }] }],
  ['a[x]=1&a[]=2', { a: { x: '1', 0: '2' } }],
  ['a[999999999]=1', { a: { 999999999: '1' } }],
  ['0=a&1=b', { 0: 'a', 1: 'b' }],
  ['q=a%20b%&r=%FF+x', { q: 'a b%', r: '%FF x' }],
  ['q=x[a]=1', { q: 'x[a]=1' }],
  ['f[q]=x%5D=1', { f: { q: 'x]=1' } }],
  ['f%5B%E9%5D=1', { f: { '%E9': '1' } }],
  ['a[hasOwnProperty]=1', { a: { hasOwnProperty: '1' } }],
])('?%s', (search, expected) => {
  expect(at(search).queryParams).toStrictEqual(expected);
});

test('__proto__ and constructor are plain keys', () => {
  const query = at('__proto__[polluted]=1&constructor[prototype][polluted]=1').queryParams;
  expect(JSON.stringify(query)).toBe(
    '{"__proto__":{"polluted":"1"},"constructor":{"prototype":{"polluted":"1"}}}',
  );
  expect([query.polluted, {}.polluted]).toEqual([undefined, undefined]);
});

describe('within the limits nothing is dropped', () => {
  test.each([(i) => `a[]=${i}`, (i) => `a=${i}`, (i) => `a[${i}]=${i}`])('10,000 items as %s', (toPair) => {
    expect(at(pairs(10_000, toPair)).queryParams.a).toEqual(Array.from({ length: 10_000 }, (_, i) => `${i}`));
  });

  test.each([{ a: Array(10_000).fill('1') }, { a: nested(64) }])(
    'a round trip at the limit (%#)',
    (query) => {
      expect(only('list', { location: only('list')('r', query) }).queryParams).toEqual(query);
    },
  );
});

describe('past the limits', () => {
  const cyclic = { list: [] };
  cyclic.list.push(cyclic, cyclic);

  test.each([{ a: Array(10_001).fill(1) }, { a: nested(65) }, cyclic])('building throws (%#)', (query) => {
    expect(errorOf(() => only('list')('r', query)).code).toBe('query-limit');
    expect(errorOf(() => at('').withQuery(query)).code).toBe('query-limit');
  });

  test.each([pairs(10_001, (i) => `k${i}=1`), `a${'[k]'.repeat(65)}=1`])('reading throws (%#)', (search) => {
    const route = at(search);
    expect(errorOf(() => route.queryParams).code).toBe('query-limit');
    expect([route.current(), route.current('r'), route.routeParams]).toEqual(['r', true, {}]);
  });

  test('a cyclic value is just not in the URL', () => {
    expect(at('list[0][list][0]=1').current('r', cyclic)).toBe(false);
  });
});

describe('values that are not plain data', () => {
  const searchParams = () => new URLSearchParams('m=Jan&m=Feb&ids[]=1&ids[]=2&f[tag]=a b');
  const written = 'm=Jan&m=Feb&ids[]=1&ids[]=2&f[tag]=a%20b';

  describe.each([
    ['a URL', { to: new URL('https://x.test/a?b=1') }, 'to=https%3A%2F%2Fx.test%2Fa%3Fb%3D1'],
    ['toJSON in a list', { days: [{ toJSON: () => 'mon' }] }, 'days[0]=mon'],
    ['toJSON that gives an object', { f: { toJSON: () => ({ a: 1 }) } }, 'f[a]=1'],
    ['a Date in a list', { days: [new Date(0)] }, 'days[0]=1970-01-01T00%3A00%3A00.000Z'],
    ['a Set', { tags: new Set(['a', 'b']) }, 'tags[0]=a&tags[1]=b'],
    ['a Map', { qty: new Map([[7, { n: true }]]) }, 'qty[7][n]=1'],
    ['a Map as the params', new Map([[7, 'x']]), '7=x'],
    ['a key with brackets', { 'f[tag]': 'x', gone: null }, 'f[tag]=x'],
    ['URLSearchParams as the params', searchParams(), written],
    ['URLSearchParams in a list', [searchParams()], written],
    ['URLSearchParams as _query', { page: 2, _query: searchParams() }, `page=2&${written}`],
  ])('%s', (_, params, search) => {
    test('is written by route() and createUrl()', () => {
      expect(only('list')('r', params, false)).toBe(`/list?${search}`);
      expect(createUrl(configOf({ r: 'list' }))('r', params, false)).toBe(`/list?${search}`);
    });

    test('is current at its own URL, and not at another', () => {
      expect(at(search).current('r', params)).toBe(true);
      expect(at(`${search}9`).current('r', params)).toBe(false);
    });
  });

  test('null asks for a key to be absent beside a key with brackets', () => {
    expect(at('f[tag]=x&gone=1').current('r', { 'f[tag]': 'x', gone: null })).toBe(false);
  });

  test('URLSearchParams never fills a parameter', () => {
    const query = new URLSearchParams('year=1&size=2');
    expect(only('archive/{year?}/{size?}')('r', query, false)).toBe('/archive?year=1&size=2');
    expect(only('archive/{year}')('r', [2020, query], false)).toBe('/archive/2020?year=1&size=2');
  });

  test('withQuery takes URLSearchParams', () => {
    expect(at('m=Dec&page=3').withQuery(searchParams(), false)).toBe(
      '/list?m=Jan&m=Feb&page=3&ids[]=1&ids[]=2&f[tag]=a%20b',
    );
  });

  test('a cyclic Map or Set is refused', () => {
    const [map, set] = [new Map(), new Set()];
    for (const value of [map.set('k', map), set.add(set)])
      expect(errorOf(() => only('list')('r', { value })).code).toBe('query-limit');
  });
});

test('a text _query counts towards the limit with the values beside it', () => {
  const route = createUrl(configOf({ list: 'list' }));
  const _query = Array(9_999).fill('a=1').join('&');
  expect(route('list', { b: 1, _query }).split('&')).toHaveLength(10_000);
  expect(errorOf(() => route('list', { b: 1, c: 2, _query })).code).toBe('query-limit');
});
