import { describe, expect, test } from 'vitest';
import { errorOf, only } from './support';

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
