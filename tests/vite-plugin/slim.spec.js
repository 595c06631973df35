import { expect } from '@playwright/test';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import fc from 'fast-check';
import { runs } from '../../packages/core/test/support.js';
import { INDEX_HTML, TABLE, test } from './support/installed-app.js';

const slim = { bundle: true, prune: true };
const IMPORT = `import { route } from 'ziggy-js';`;
const leftOutOf = ({ logs }) => logs.findLast((line) => /of the library|whole library/.test(line));

const WHERES = {
  '[0-9]+': ['4', 'x'],
  '^\\d{2}$': ['٤٢', '4'],
  '(?i)[a-c]+': ['aB', 'd'],
  '.*': ['a/b', 'C# 100%'],
  '\\pL+\\b': ['été', '1'],
  // These two keep the translator.
  '(?<x>a)\\k<x>': ['aa', 'a'],
  'a++b': ['aab', 'aa'],
};

const randomRoute = fc.record({
  shape: fc.constantFrom('a', 'a/{p}', 'b/{p?}', '{p}/c', 'f/{p}.{q}', '{p}'),
  where: fc.constantFrom(undefined, undefined, ...Object.keys(WHERES)),
  domain: fc.constantFrom(undefined, undefined, undefined, 'api.app.test'),
});

/** Each takes a route's name and its params, as code. */
const CALLS = [
  (name, params) => `route(${name}, ${params})`,
  (name, params) => `route(${name}, { ...${params}, tags: ['a', 'b'] }, false)`,
  (name, params) => `route.form(${name}, ${params})`,
  (name) => `route.has(${name})`,
  (name) => `route().current(${name})`,
  (name, params) => `route.current(${name}, { ...${params}, page: 2 })`,
  (name) => `route.link(${name}, undefined, { section: 'r*' })`,
  (name, params) => `route.link(${name}, ${params})`,
  () => `route.current()`,
  () => `route().params`,
  () => `route.routeParams`,
  () => `route.queryParams`,
  () => `route.resolve('/a/4?x[]=1')`,
  () => `route.withQuery({ page: null, b: 1 })`,
];

const randomApp = fc.record({
  routes: fc.array(randomRoute, { minLength: 2, maxLength: 6 }),
  kinds: fc.subarray(CALLS, { minLength: 1, maxLength: 2 }),
});

function filesOf({ routes, kinds }) {
  const table = routes.map(({ shape, where, domain }, index) => [
    `r${index}`,
    { uri: shape, methods: ['GET', 'HEAD'], domain, wheres: where && { p: where } },
  ]);
  const calls = routes.flatMap(({ where }, index) =>
    (WHERES[where] ?? ['4']).flatMap((p) =>
      kinds.map((call) => call(`'r${index}'`, JSON.stringify({ p, q: 'x' }))),
    ),
  );
  return {
    'routes.json': JSON.stringify({ ...TABLE, routes: Object.fromEntries(table) }),
    'src/entry.js': `${IMPORT} export const calls = [${calls.map((call) => `() => ${call}`)}];`,
  };
}

function answersOf({ calls }) {
  const paths = ['/a', '/a/4', '/a/aB', '/b', '/b/%C3%A9t%C3%A9', '/aa/c', '/f/4.x', '/a/b/c'];
  const answers = paths.flatMap((path) => {
    globalThis.window = { location: new URL(`https://app.test${path}?page=2&f[a]=1`) };
    return calls.map((call) => {
      try {
        return call();
      } catch ({ message }) {
        return message;
      }
    });
  });
  delete globalThis.window;
  return answers;
}

test('on random apps, a slim build answers as a whole one does', async ({ createApp }) => {
  const app = createApp({});
  const summaries = new Set();
  await fc.assert(
    fc.asyncProperty(randomApp, async (random) => {
      for (const [path, content] of Object.entries(filesOf(random))) app.write(path, content);
      const whole = answersOf(await app.buildForServer('src/entry.js', { bundle: true }));
      expect(answersOf(await app.buildForServer('src/entry.js', slim))).toEqual(whole);
      summaries.add(leftOutOf(app));
    }),
    // Each step of shrinking would take two builds.
    { ...runs(30), endOnFailure: true },
  );

  for (const part of ['current()', 'the query parser', 'the pattern translator'])
    expect(new Set([...summaries].map((summary) => summary.includes(part)))).toEqual(new Set([true, false]));
});

test('the build says what it left out, and that code is gone', async ({ createApp }) => {
  const app = createApp({});
  const SIGNS = {
    'current()': 'fallbackPlaceholder',
    'the query parser': 'BSD-3-Clause',
    forms: '_method=',
    'other configs': 'Ziggy 0.x',
    'the pattern translator': 'scx=',
  };
  for (const [code, expected] of [
    [`route('posts.show', 4)`, Object.keys(SIGNS)],
    [`route.current('posts.*')`, ['the query parser', 'forms', 'other configs', 'the pattern translator']],
    [`route().params, route.form('home')`, ['other configs', 'the pattern translator']],
    [`route.configure({ defaults: { team: 'red' } })`, ['current()', 'the query parser', 'forms']],
  ]) {
    app.write('main.js', `${IMPORT} console.log(${code});`);
    const built = await app.build(slim, { build: { minify: false } });
    expect(leftOutOf(app)).toBe(`[ziggy] left out of the library: ${expected.join(', ')}, suggestions`);
    expect(Object.keys(SIGNS).filter((part) => !built.includes(SIGNS[part]))).toEqual(expected);
  }
});

test('a use without bounds, or routes from elsewhere, keep the whole library', async ({ createApp }) => {
  const app = createApp({ artisan: '' });
  for (const [file, text] of [
    ['main.js', `${IMPORT} window.keep(route);`],
    ['main.js', `${IMPORT} route.configure({ routes: window.more });`],
    ['main.js', `${IMPORT} route('home', {}, true, window.other);`],
    ['resources/views/app.blade.php', '@routes'],
  ]) {
    app.write('main.js', `${IMPORT} route('home');`);
    app.write(file, text);
    expect(await app.build(slim)).toMatch(
      /fallbackPlaceholder[^]*Ziggy 0\.x|Ziggy 0\.x[^]*fallbackPlaceholder/,
    );
    expect(leftOutOf(app)).toMatch(RegExp(`${file}:1\\S* keeps the whole library`));
  }
});

for (const mode of ['a build', 'the dev server']) {
  test(`in ${mode}, what was left out and is called after all throws`, async ({ createApp, page }) => {
    const app = createApp({ 'main.js': `import 'ziggy-js/global'; document.title = route('home');` });
    if (mode === 'a build') await app.build(slim);
    await page.goto(mode === 'a build' ? await app.preview() : (await app.serve(slim)).resolvedUrls.local[0]);
    await expect(page).toHaveTitle('/');

    const other = JSON.stringify({ url: '', routes: { home: { uri: 'other', methods: ['GET'] } } });
    for (const call of [`route.current()`, `route.queryParams`, `route.withQuery({})`, `route.link('home')`])
      await expect(page.evaluate(call)).rejects.toThrow(/left out.*`sources`.*`prune`/);
    for (const call of [
      `route('home', {}, true, ${other})`,
      `window.Ziggy = ${other}; route('home')`,
      `delete window.Ziggy; document.body.innerHTML = '<script id="ziggy-routes-json">${other}</script>'; route('home')`,
    ])
      await expect(page.evaluate(call)).rejects.toThrow(/only its own routes.*`prune`/);
  });
}

test('the dev server brings a part back when a source starts to use it', async ({ createApp, page }) => {
  const app = createApp({ 'index.html': INDEX_HTML, 'main.js': `${IMPORT} document.title = route('home');` });
  await page.goto(`${(await app.serve(slim)).resolvedUrls.local[0]}posts/4?a=1`);
  await expect(page).toHaveTitle('/');

  app.write('main.js', `${IMPORT} document.title = route('posts.show', 5);`);
  await expect(page).toHaveTitle('/posts/5');
  app.write('main.js', `${IMPORT} document.title = [route.current('posts.show'), route.params.a];`);
  await expect(page).toHaveTitle('true,1');
  await page.reload();
  await expect(page).toHaveTitle('true,1');
});

test('the adapters run on a slim library, through a navigation', async ({ createApp, page }) => {
  const app = createApp({
    'index.html': `<p id="a"></p><p id="b"></p><p id="c"></p><p id="d"></p>${INDEX_HTML}`,
    'src/Link.svelte': `<script>import { route } from 'ziggy-js/svelte';</script>{$route('home')}`,
    'main.js': `
      import { createElement } from 'react';
      import { createRoot } from 'react-dom/client';
      import { mount } from 'svelte';
      import { createApp } from 'vue';
      import { ZiggyVue as RootPlugin } from 'ziggy-js';
      import { useRoute } from 'ziggy-js/react';
      import { ZiggyVue } from 'ziggy-js/vue';
      import Link from './src/Link.svelte';

      createApp({ render() { return this.route('home'); } }).use(ZiggyVue).mount('#a');
      createApp({ render() { return this.route('home'); } }).use(RootPlugin).mount('#b');
      createRoot(document.querySelector('#c')).render(createElement(() => { const route = useRoute(); return route('home'); }));
      mount(Link, { target: document.querySelector('#d') });`,
  });
  await app.build(slim, { plugins: [svelte({ configFile: false })] });
  expect(leftOutOf(app)).toContain('current(), the query parser');

  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(await app.preview());
  await page.evaluate(() => history.pushState(null, '', '/posts/4'));
  await expect(page.locator('p')).toHaveText(['/', '/', '/', '/']);
  expect(errors).toEqual([]);
});
