import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createRoute } from '../src/index';

const TABLES = {
  guest: { home: { uri: '/', methods: ['GET'] } },
  member: { home: { uri: '/', methods: ['GET'] }, account: { uri: '{team}/account', methods: ['GET'] } },
};

const shared = (table, defaults = {}) => ({ url: 'https://app.test', port: null, defaults, table });
const sent = (hash, routes = TABLES[hash]) => ({ hash, routes: structuredClone(routes) });
const pageOf = (hash, defaults) => ({ props: { ziggy: shared(hash, defaults), ziggyTable: sent(hash) } });

let fromInertia;

beforeEach(async () => {
  vi.resetModules();
  ({ fromInertia } = await import('../src/from-inertia'));
});
afterEach(() => vi.unstubAllGlobals());

test('joins the table and the request’s defaults', () => {
  const route = createRoute(fromInertia(pageOf('member', { team: 'acme' })));
  expect(route('account')).toBe('https://app.test/acme/account');
});

test('the same props give the same config', () => {
  const page = pageOf('guest');
  expect(fromInertia({ props: { ...page.props } })).toBe(fromInertia(page));
});

test('a copy of a table gives way to the first one, and the defaults do not', () => {
  const first = fromInertia(pageOf('member', { team: 'acme' }));
  fromInertia(pageOf('guest'));
  const later = fromInertia(pageOf('member', { team: 'other' }));
  expect(later.routes).toBe(first.routes);
  expect(later.defaults).toEqual({ team: 'other' });
});

test('so does a table that comes inside the config, as it does without once props', () => {
  const page = () => ({ props: { ziggy: { ...shared('guest'), routes: structuredClone(TABLES.guest) } } });
  expect(fromInertia(page()).routes).toBe(fromInertia(page()).routes);
});

test('a hand-written prop has no hash, and is never taken for another', () => {
  for (const routes of Object.values(TABLES))
    expect(fromInertia({ props: { ziggy: { ...shared(), routes } } }).routes).toBe(routes);
});

test('the hash decides, where Inertia has lost the table or filled in another', () => {
  const { routes } = fromInertia(pageOf('guest'));
  fromInertia(pageOf('member'));
  expect(fromInertia({ props: { ziggy: shared('guest') } }).routes).toBe(routes);
  expect(fromInertia({ props: { ziggy: shared('guest'), ziggyTable: sent('member') } }).routes).toBe(routes);
});

test('a table is never kept under another’s hash', () => {
  const { routes } = fromInertia({ props: { ziggy: shared('guest'), ziggyTable: sent('member') } });
  expect(routes).toEqual(TABLES.member);
  expect(fromInertia(pageOf('guest')).routes).toEqual(TABLES.guest);
});

test('only the 16 tables that were used last are kept', () => {
  const visit = (hash) => fromInertia({ props: { ziggy: shared(hash), ziggyTable: sent(hash, {}) } }).routes;
  const [used, unused] = [visit('used'), visit('unused')];
  for (let user = 0; user < 15; user++) {
    visit('used');
    visit(`user ${user}`);
  }
  expect(visit('used')).toBe(used);
  expect(visit('unused')).not.toBe(unused);
});

describe('with no table in the props', () => {
  const page = () => ({ props: { ziggy: shared(undefined, { team: 'acme' }) } });
  const bundled = { url: 'http://localhost:8000', port: 8000, absolute: false, routes: TABLES.member };

  test('the routes are the bundle’s, and the server has the last word on the rest', () => {
    const config = fromInertia(page(), bundled);
    expect(config).toMatchObject({ url: 'https://app.test', port: null, absolute: false });
    expect(config.routes).toBe(bundled.routes);
    expect(createRoute(config)('account', {}, true)).toBe('https://app.test/acme/account');
  });

  test('a page without the props gets the bundle', () => {
    expect(fromInertia({ props: {} }, bundled)).toBe(bundled);
  });

  test('leaving the bundle out is an error that names the fix', () => {
    expect(() => fromInertia(page())).toThrow('fromInertia(page, Ziggy)');
  });
});

test('on a server, nothing of one page reaches a page that lacks it', () => {
  fromInertia(pageOf('member'));
  expect(fromInertia({ props: {} })).toBeUndefined();
  expect(() => fromInertia({ props: { ziggy: shared('guest') } })).toThrow('no route table');
});

test('in a browser, a page that lacks the props or the table keeps the last', () => {
  vi.stubGlobal('document', {});
  expect(fromInertia({ props: undefined })).toBeUndefined();

  const config = fromInertia(pageOf('member'));
  expect(fromInertia({ props: {} })).toBe(config);
  expect(fromInertia({ props: { ziggy: shared('unseen') } }).routes).toBe(config.routes);
});
