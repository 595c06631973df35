import { runInNewContext } from 'node:vm';
import { useForm as useReactForm } from '@inertiajs/react';
import { useForm } from '@inertiajs/vue3';
import dayjs from 'dayjs';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { computed, reactive, ref, toRefs } from 'vue';
import { createRoute, route as unconfigured } from '../src/index';
import { APP, configOf, errorOf, only } from './support';

const config = configOf(
  { list: 'list', show: 'posts/{post}', day: 'days/{date}', maybe: 'maybe/{post?}' },
  { absolute: false },
);
const route = createRoute(config);
const at = (location) => createRoute({ ...config, location });
const EPOCH = '1970-01-01T00:00:00.000Z';

class Slug {
  text = 'internal';
  toString() {
    return 'tea';
  }
}

class Post {
  get id() {
    return 7;
  }
}

function formDataOf(...pairs) {
  const data = new FormData();
  for (const pair of pairs) data.append(...pair);
  return data;
}

function reactForm(fields) {
  let form;
  const Page = () => ((form = useReactForm(fields)), null);
  renderToString(createElement(Page));
  return form;
}

describe.each([
  ['a ref', ref('tea'), 'tea'],
  ['a computed', computed(() => 'tea'), 'tea'],
  ['a ref to a Date', ref(new Date(0)), EPOCH],
  ['a Day.js date', dayjs(0), EPOCH],
  ["another realm's Date", runInNewContext('new Date(0)'), EPOCH],
  ['a boxed string', Object('tea'), 'tea'],
  ['an object with toJSON', { toJSON: () => 'tea' }, 'tea'],
  ['an object with toString', new Slug(), 'tea'],
])('%s', (_, value, text) => {
  test('means the same in the path, a list, the query, the fragment and a default', () => {
    expect(route('show', { post: value })).toBe(`/posts/${text}`);
    expect(route('show', [value])).toBe(`/posts/${text}`);
    expect(route('show', { id: value })).toBe(`/posts/${text}`);
    expect(route('list', { q: value, f: [value] })).toBe(route('list', { q: text, f: [text] }));
    expect(route('list', { _fragment: value })).toBe(`/list#${text}`);
    expect(only('{post}', { defaults: { post: value } })('r')).toBe(`${APP}/${text}`);
  });

  test('means that in current() and withQuery() too', () => {
    const here = at(route('show', { post: text, q: text }));
    expect(here.current('show', { post: value, q: value })).toBe(true);
    expect(at('/posts/x?q=x').current('show', { q: value })).toBe(false);
    expect(at('/list').withQuery({ q: value })).toBe(route('list', { q: text }));
  });
});

test.each([
  ['a ref to a value', 'show', ref(1), '/posts/1'],
  ['a ref to a model', 'show', ref({ id: 1, title: 'A' }), '/posts/1'],
  ['a ref to a list', 'show', ref([1, { q: 2 }]), '/posts/1?q=2'],
  ['a ref to nothing', 'maybe', { post: ref(null), q: ref() }, '/maybe'],
  ['refs from toRefs', 'show', toRefs(reactive({ post: 1, q: 2 })), '/posts/1?q=2'],
  ['a ref as _query', 'list', { _query: ref({ q: 'tea' }) }, '/list?q=tea'],
  ['a date whose method has the parameter’s name', 'day', dayjs(0), `/days/${EPOCH}`],
  ['a model with toJSON', 'show', { id: 1, toJSON: () => 'other' }, '/posts/1'],
  ['params with toJSON', 'list', { hidden: 1, toJSON: () => ({ q: 'tea' }) }, '/list?q=tea'],
  ['params with toString', 'list', new Slug(), '/list?text=internal'],
  ['inherited keys', 'list', Object.assign(Object.create({ a: 1 }), { b: 2 }), '/list?b=2'],
  ['a named key of an array', 'list', { a: Object.assign(['x'], { b: 2 }) }, '/list?a[0]=x&a[b]=2'],
  ['empty objects', 'list', { a: {}, b: [], c: new (class {})(), d: Object.create(null) }, '/list'],
  ['a typed array', 'list', { a: new Uint8Array([5]) }, '/list?a[0]=5'],
  ["another realm's data", 'list', runInNewContext('({ f: { a: new Set([1]) } })'), '/list?f[a][0]=1'],
  ['a Set in the path, as an array', 'show', { post: new Set([1, 2]) }, '/posts/1,2'],
  ['extras in the order given', 'show', ['p', 'foo', { bar: 'baz' }], '/posts/p?foo=&bar=baz'],
  ['FormData', 'list', { _query: formDataOf(['q', 'tea'], ['t[]', 'a']) }, '/list?q=tea&t[]=a'],
  ['FormData as the params', 'list', formDataOf(['q', 'tea']), '/list?q=tea'],
])('%s', (_, name, params, url) => expect(route(name, params)).toBe(url));

describe.each([
  ['Vue', useForm],
  ['React', reactForm],
])("Inertia's form in %s", (_, create) => {
  test('stands for its fields', () => {
    const form = create({ q: 'tea' });
    expect(route('list', form)).toBe('/list?q=tea');
    expect(route('list', { _query: form })).toBe('/list?q=tea');
    expect(route('show', [1, form])).toBe('/posts/1?q=tea');
    expect(route('list', { f: form })).toBe('/list?f[q]=tea');
    expect(route('list', { ...form, page: 2 })).toBe('/list?q=tea&page=2');
    expect(route('show', create({ id: 4, title: 'A' }))).toBe('/posts/4');
    expect(at('/list?page=1').withQuery(form)).toBe('/list?page=1&q=tea');
  });
});

describe('_query as text', () => {
  test.each([
    ['q=tea', '/list?q=tea'],
    ['?q=tea', '/list?q=tea'],
    ['', '/list'],
    ['?', '/list'],
    ['f%5Ba%5D=x%20y&g[b]=x+y&c=%2f$&|&signature=0a', '/list?f%5Ba%5D=x%20y&g[b]=x+y&c=%2f$&|&signature=0a'],
    ['q="<a b>#é', '/list?q=%22%3Ca%20b%3E%23%C3%A9'],
  ])('%j', (_query, url) => expect(route('list', { _query })).toBe(url));

  test('follows the other pairs, and comes before the fragment', () => {
    expect(route('show', { post: 1, a: 1, _query: 'q=tea', _fragment: 'x' })).toBe('/posts/1?a=1&q=tea#x');
  });

  test('is read by current()', () => {
    const answers = ['q=tea', 'q=x'].map((_query) => at('/list?q=tea&a=1').current('list', { _query }));
    expect(answers).toEqual([true, false]);
  });

  test('has the same limit', () => {
    expect(errorOf(() => route('list', { _query: 'a&'.repeat(10_001) })).code).toBe('query-limit');
  });
});

test.each([
  ['File', new File(['x'], 'x.txt')],
  ['Blob', new Blob(['x'])],
  ['Promise', Promise.resolve(1)],
  ['RegExp', /a/],
  ['Error', new Error('x')],
  ['Event', new Event('click')],
  ['WeakMap', new WeakMap()],
  ['Map Iterator', new Map().keys()],
  ['Symbol', Symbol('x')],
  ['Router', route()],
  ['store', { subscribe() {} }],
  ['invalid Date', dayjs('never')],
])('a value of type %s is refused by name, in the path and in the query', (type, value) => {
  for (const [key, params] of [
    ['post', { post: value }],
    ['f[a]', { post: 1, f: { a: value } }],
  ]) {
    const { code, message } = errorOf(() => route('show', params));
    expect(code).toBe('unsafe-value');
    expect(message).toContain(`'${key}' parameter`);
    expect(message).toContain(type);
  }
});

test.each([
  ['list', { _query: formDataOf(['avatar', new File([], 'a')]) }, /'avatar' parameter.*File/],
  ['list', { post: new Post() }, /'post' parameter.*only getters/],
  ['list', { _query: 5 }, /'_query' parameter.*Number/],
  ['list', Promise.resolve({}), /'params' parameter.*Promise/],
  ['maybe', { post: () => 1 }, /'post' parameter.*Function/],
  ['show', { post: new Map() }, /'post' parameter.*Map/],
  ['show', { post: 1, _fragment: {} }, /'_fragment' parameter.*Object/],
])('%s refuses %o', (name, params, message) => {
  expect(errorOf(() => route(name, params)).message).toMatch(message);
});

test.each([[''], [['']]])('current() with %j asks for a URL with no values', (params) => {
  expect([at('/list?0=test').current('list', params), at('/list').current('list', params)]).toEqual([
    false,
    true,
  ]);
});

describe('a Router', () => {
  test('is no URL', () => {
    for (const use of [String, (router) => '' + router]) {
      expect(errorOf(() => use(route(undefined))).message).toContain('a Router is no URL');
    }
  });

  test('has a short JSON form, also with no config', () => {
    expect([JSON.stringify(route()), JSON.stringify(unconfigured())]).toEqual(['{}', '{}']);
  });
});

test('a value is read once, also where a default then takes its place', () => {
  const build = only('{a}/{b}', { defaults: { b: 'x' } });
  const texts = ['tea', ''];

  for (const arrange of [(a, b) => ({ a, b }), (a, b) => [{ id: a }, { id: b }]]) {
    const values = texts.map((text) => ({ toJSON: vi.fn(() => text) }));
    expect(build('r', arrange(...values))).toBe(`${APP}/tea/x`);
    for (const { toJSON } of values) expect(toJSON).toHaveBeenCalledOnce();
  }
});
