import { createRoute } from '@ziggy/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findDeliveries, pruneRoutes, readLaravelHints, readPhpFiles, Sources } from '../src/index';
import { Lines } from '../src/project/lines';
import { readFacts } from '../src/project/read-facts';
import { config, createApp, get } from './support/app';

const table = {
  ...config,
  routes: {
    'posts.create': get('posts/create'),
    'posts.feed': get('posts/feed.xml'),
    'drafts.show': get('posts/{draft}', { wheres: { draft: '[0-9]+' } }),
    'posts.show': get('posts/{post}'),
    'posts.later': get('posts/later'),
    'posts.store': { uri: 'posts', methods: ['POST'] },
    'store.cart': get('cart'),
    'admin.users': get('admin/users'),
  },
};
const everyGet = Object.keys(table.routes).filter((name) => name !== 'posts.store');

async function prune(files, keep = []) {
  const { root } = createApp({ 'routes.json': JSON.stringify(table), ...files });
  return pruneRoutes(await new Sources(root).read([root]), table, keep, readLaravelHints(root, [], []));
}

test.each([
  ['a.js', `route('store.cart'); // 'admin.users'`, ['store.cart']],
  ['a.js', `route(item.name)`, []],
  [
    'a.js',
    `export const menu = [{ name: 'store.cart' }, { 'posts.store': 'Save' }]`,
    ['posts.store', 'store.cart'],
  ],
  ['a.js', 'route(`store.${name}`)', ['store.cart']],
  ['a.js', `const nameOf = (page) => 'store.' + page`, ['store.cart']],
  ['a.js', 'const nameOf = (type) => `${type}.show`', ['drafts.show', 'posts.show']],
  ['a.js', 'const version = `${major}.${minor}`, plural = `${noun}s`', []],
  ['a.js', `route().has('admin.users'); route().queryParams; route.withQuery({})`, ['admin.users']],
  [
    'a.js',
    `import { useRoute } from 'vue-router'; const route = useRoute(); route.params.id; timer.current()`,
    [],
  ],
  ['a.js', `route().current('posts.show')`, ['posts.create', 'posts.feed', 'drafts.show', 'posts.show']],
  ['a.js', `route().current('drafts.*')`, ['drafts.show']],
  ['a.js', `route().current('posts.later')`, ['posts.show', 'posts.later']],
  ['a.js', `const Menu = ({ route }) => route().current('admin.*')`, ['admin.users']],
  ['a.js', `route.resolve(url, 'post')`, ['posts.store']],
  ['a.jsx', `<Item to="store.cart" />`, ['store.cart']],
  ['a.vue', `<template><Item to="store.cart" /></template>`, ['store.cart']],
  ['a.vue', `<template lang="pug">a(:href="route('store.cart')")</template>`, ['store.cart']],
  ['a.svelte', `<Item to="store.{page}" /><Item to="admin.users" />`, ['store.cart', 'admin.users']],
  [
    'a.js',
    `route.link('posts.later', null, { section: ['admin.*'] })`,
    ['posts.show', 'posts.later', 'admin.users'],
  ],
  ['a.js', `route.link(name); log('posts.later')`, ['posts.show', 'posts.later']],
  [
    'a.js',
    `[{ name: 'store.cart', active: 'admin.*' }].map((item) => [route(item.name), route().current(item.active)])`,
    ['store.cart', 'admin.users'],
  ],
  [
    'a.js',
    `[{ name: 'store.cart' }, { active: 'admin.*' }].map((item) => route().current(item.active ?? item.name))`,
    ['store.cart', 'admin.users'],
  ],
  [
    'a.js',
    `[{ children: [] }, { active: 'admin.*' }].map((item) => item.children || route().current(item.active))`,
    ['admin.users'],
  ],
  ['a.js', `const on = (pattern) => route().current(pattern); ['admin.*'].some(on)`, ['admin.users']],
  [
    'a.js',
    `[{ on: 'admin.*' }, ...[{}, {}, {}].map((one) => ({ ...one, id }))].map((item) => item.on && route().current(item.on))`,
    ['admin.users'],
  ],
  ['a.jsx', `const Tab = ({ on }) => route().current(on); <Tab on="admin.*" />`, ['admin.users']],
  ['a.js', "const url = (type) => route(`${type}.show`); url('drafts')", ['drafts.show']],
  ['a.coffee', `link = route "store.#{page}", route('admin.users')`, ['store.cart', 'admin.users']],
  ['menu.json', `[{ "route": "store.cart" }]`, ['store.cart']],
  ['menu.yaml', `- route: store.cart`, ['store.cart']],
  ['ziggy.js', `// Generated\nconst Ziggy = ${JSON.stringify(table)};`, []],
])('%s: %s keeps %j', async (file, text, names) => {
  expect(Object.keys((await prune({ [file]: text })).table.routes)).toEqual(names);
});

test.each([
  [`route().current()`, 'current() with no pattern'],
  [`route().current(item.pattern)`, 'current() with a pattern that could be any'],
  ...[
    `export const on = (pattern) => route().current(pattern)`,
    `const on = (pattern) => route().current(pattern); on('admin.*'); share(on)`,
    `const on = (pattern) => route().current(pattern); on('admin.*'); on(page.section)`,
    `const links = { on(pattern) { return route().current(pattern); } }; links.on('admin.*')`,
    `const all = ['admin.*']; all.push(page.section); route().current(all)`,
    `const all = { a: 'admin.*' }; all.b = page.section; Object.values(all).map((one) => route().current(one))`,
    `const item = { on: 'admin.*' }; Object.assign(item, page.item); route().current(item.on)`,
    `const item = { on: 'admin.*' }; const set = (one) => { one.on = page.on; }; set(item); route().current(item.on)`,
    `route().current({ on: 'admin.*', ...page.item }.on)`,
    `let on = 'admin.*'; later(() => { on = page.section; }); route().current(on)`,
    `const [on] = useState('admin.*'); route().current(on)`,
  ].map((text) => [text, 'current() with a pattern that could be any']),
  [
    `[{ on: 'admin.*' }, {}].map((item) => route().current(item.on))`,
    'current() with a pattern that may be missing',
  ],
  [`route().params.post`, '`params`'],
  [`const { routeParams } = route`, '`routeParams`'],
  [`route.resolve(url)`, 'resolve()'],
  [`inspect(route())`, 'a Router that is handed on'],
])('%s keeps every GET route, and is named as the cause', async (text, what) => {
  const { table: pruned, causes } = await prune({ 'a.js': `\n${text}` });
  expect(Object.keys(pruned.routes)).toEqual(everyGet);
  expect(causes.map(({ source, offset, what }) => [source.lines.locate(offset).line, what])).toEqual([
    [2, what],
  ]);
});

test('a line whose patterns keep more than a quarter of the table is named', async () => {
  const { causes } = await prune({
    'a.js': "route(`store.${page}`);\nroute(`${controller}.${action}`);\nroute.current('posts.*')",
  });
  expect(
    causes.map(({ source, offset, keeps, what }) => [source.lines.locate(offset).line, keeps, what]),
  ).toEqual([
    [2, '8 routes', "any name that fits '*.*'"],
    [3, '5 routes', "any name that fits 'posts.*'"],
  ]);
});

test('`keep` takes patterns, and one that matches nothing is named', async () => {
  const { table: pruned, unusedKeep } = await prune({}, ['admin.*', 'amdin.*']);
  expect([Object.keys(pruned.routes), unusedKeep]).toEqual([['admin.users'], ['amdin.*']]);
});

test.each([
  ['@routes', true],
  ['@routes()', true],
  ['@routes(nonce: $nonce)', true],
  ['@routes(null, $nonce)', true],
  ["@routes('admin')", false],
  ["@routes(nonce: $nonce, group: 'admin')", false],
  ['{{-- @routes --}} @@routes me@routes.test', false],
])('%s prints the whole table: %s', (blade, isFull) => {
  const { root } = createApp({ 'resources/views/app.blade.php': `<head>\n${blade}\n</head>` });
  expect(findDeliveries(readPhpFiles(root)).some(({ isWhole }) => isWhole)).toBe(isFull);
});

const segment = fc.constantFrom('a', 'b', '1', '{}', '{}', '{?}', 'a{}', '{}.{?}', 'a{?}');
const where = fc.constantFrom(
  undefined,
  undefined,
  '[0-9]+',
  '.*',
  '.+',
  'a|b',
  '[^/]+',
  '[^b]+',
  'a/b',
  '[a-z]*',
);
const definitions = fc
  .record({
    segments: fc.array(segment, { maxLength: 3 }),
    wheres: fc.array(where, { minLength: 6, maxLength: 6 }),
    methods: fc.constantFrom(['GET', 'HEAD'], ['GET', 'HEAD'], ['GET', 'POST'], ['POST']),
    domain: fc.constantFrom(undefined, undefined, undefined, 'one.test', '{sub}.test'),
  })
  .map(({ segments, wheres, ...rest }) => {
    let count = 0;
    const uri = segments.join('/').replaceAll('{', () => `{p${count++}`) || '/';
    const patterns = wheres
      .slice(0, count)
      .flatMap((pattern, index) => (pattern ? [[`p${index}`, pattern]] : []));
    return { uri, wheres: Object.fromEntries(patterns), ...rest };
  });
const fallback = get('{fallbackPlaceholder}', { wheres: { fallbackPlaceholder: '.*' } });
const names = ['x.a', 'x.b', 'x.c', 'y.a', 'y.b', 'y.c', 'z.a', 'z.b', 'z.c', '7', '404'];

/** A table in which a name may occur twice or be a number, with the positions that artisan would write. */
const tables = fc
  .array(
    fc.tuple(
      fc.constantFrom(...names),
      fc.oneof({ arbitrary: definitions, weight: 15 }, fc.constant(fallback)),
    ),
    {
      minLength: 4,
      maxLength: 14,
    },
  )
  .map((entries) => {
    const routes = {};
    entries.forEach(([name, route], position) => {
      if (routes[name]) (routes[name].others ??= []).push({ ...route, position });
      else routes[name] = /^\d+$/.test(name) ? { ...route, position } : { ...route };
    });
    return { url: 'https://one.test', port: null, defaults: {}, routes };
  });

/** Each is a line of an app, and the same question put to a `route` function. */
const name = fc.constantFrom(...names);
const pattern = fc.oneof(name, fc.constantFrom('x.*', '*.b'));
const values = Object.fromEntries(['sub', 'p0', 'p1', 'p2', 'p3', 'p4', 'p5'].map((key) => [key, 'a']));
const usually = (arbitrary) => ({ arbitrary, weight: 12 });
const lines = fc.oneof(
  usually(pattern.map((p) => [`route().current('${p}')`, (route) => route().current(p)])),
  usually(
    pattern.map((p) => [`route.current(['${p}'], { p0: 'a' })`, (route) => route.current([p], { p0: 'a' })]),
  ),
  usually(
    name.map((n) => [`route('${n}', values)`, (route) => route.has(n) && attempt(() => route(n, values))]),
  ),
  usually(fc.constant(['route.has(`y.${page}`)', (route) => route.has('y.c')])),
  usually(
    fc
      .tuple(name, pattern)
      .map(([n, p]) => [
        `[{ name: '${n}', section: '${p}' }].map(({ name, ...options }) => route.link(name, values, options))`,
        (route) => route.has(n) && attempt(() => route.link(n, values, { section: p })),
      ]),
  ),
  fc.constant(['route().current()', (route) => route().current()]),
  fc.constant(['route.params', (route) => route.params]),
  fc.constant([`route.resolve(here, 'POST')`, (route, here) => route.resolve(here, 'POST')]),
);

function attempt(action) {
  try {
    return action();
  } catch (error) {
    return error.code;
  }
}

const words = ['a', 'b', '1', 'a1', 'a.b'];
const extend = (paths) => paths.flatMap((path) => words.map((word) => `${path}/${word}`));
const urls = [
  '',
  ...extend(['']),
  ...extend(extend([''])),
  ...extend(['/a/a', '/a/b', '/1/b', '/a/', '/a/b/a']),
].flatMap((path) => [`https://one.test${path}`, `https://two.test${path}`]);

const noHints = { flags: [], pages: new Set() };

test('random apps get the same answers from the pruned and the whole table', async () => {
  let dropped = 0;
  await fc.assert(
    fc.asyncProperty(tables, fc.array(lines, { minLength: 1, maxLength: 3 }), async (whole, app) => {
      const facts = await readFacts('a.js', app.map(([code]) => `${code};`).join('\n'), { exportsOf() {} });
      const pruned = pruneRoutes(
        [{ file: 'a.js', imports: new Map(), lines: new Lines(''), facts }],
        whole,
        [],
        noHints,
      ).table;
      dropped += Object.keys(whole.routes).length - Object.keys(pruned.routes).length;

      const answers = (config) =>
        urls.map((location) => {
          const route = createRoute({ ...config, location });
          return JSON.stringify([location, ...app.map(([, ask]) => ask(route, location))]);
        });
      expect(answers(pruned)).toEqual(answers(whole));
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 400 * Number(process.env.FUZZ_SCALE ?? 1) },
  );
  // Keeping everything would pass as well.
  expect(dropped).toBeGreaterThan(400);
});
