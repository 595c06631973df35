import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import * as vite8 from 'vite';
import * as vite5 from 'vite-5';
import ziggy from 'ziggy-js/vite';
import { INDEX_HTML, TABLE, test } from './support/installed-app.js';

const bundle = { bundle: true };
const shown = (page) => page.locator('main');
const show = (expression) => `document.querySelector('main').textContent = ${expression};`;
const LINK = `import { route } from 'ziggy-js'; export const link = route('posts.show', 4);`;

const EVERYWHERE = {
  'src/link.js': LINK,
  'src/lazy.js': `import route from 'ziggy-js'; export const current = route.current();`,
  'src/worker.js': `import { link } from './link.js'; postMessage(link);`,
  'main.js': `
    import { link } from './src/link.js';
    const worker = new Worker(new URL('./src/worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = async ({ data }) => {
      const { current } = await import('./src/lazy.js');
      ${show(`[link, data, current].join(' ')`)}
    };`,
};

for (const [version, vite] of Object.entries({ 8: vite8, 5: vite5 })) {
  test.describe(`Vite ${version}`, () => {
    test('a build has the routes at module scope, in a lazy chunk, in a worker and on a server', async ({
      createApp,
      page,
    }) => {
      const app = Object.assign(createApp(EVERYWHERE), { vite });
      expect(await app.build(bundle)).not.toMatch(/localhost:8000/);
      await page.goto(`${await app.preview()}posts`);
      await expect(shown(page)).toHaveText('/posts/4 /posts/4 posts.index');
      expect((await app.buildForServer('src/link.js', bundle)).link).toBe('/posts/4');
      expect(app.logs.join()).not.toContain('[ziggy]');
    });

    test('so has the dev server, and an open page gets a changed route', async ({ createApp, page }) => {
      const app = Object.assign(createApp(EVERYWHERE), { vite });
      const server = await app.serve(bundle);
      await page.goto(`${server.resolvedUrls.local[0]}posts`);
      await expect(shown(page)).toHaveText('/posts/4 /posts/4 posts.index');
      expect((await server.ssrLoadModule('/src/link.js')).link).toBe('/posts/4');

      app.write('routes.json', JSON.stringify(TABLE).replace('posts/{post}', 'p/{post}'));
      await expect(shown(page)).toHaveText('/p/4 /p/4 posts.index');
      expect((await server.ssrLoadModule('/src/link.js')).link).toBe('/p/4');
    });
  });
}

test('Vitest has every route, in Node and in jsdom', ({ createApp }) => {
  const check = `
    import { expect, test } from 'vitest';
    import { route } from 'ziggy-js';
    const name = ['ad', 'min'].join('');
    test('links', () => expect([route(name), route.resolve('/posts?a=1').query]).toEqual(['/admin', { a: '1' }]));`;
  const { root } = createApp({
    'vite.config.js': `
      import ziggy from 'ziggy-js/vite';
      export default { plugins: [ziggy({ source: 'routes.json', bundle: true, prune: true, sources: 'main.js' })] };`,
    'main.js': LINK,
    'node.test.js': check,
    'dom.test.js': `// @vitest-environment jsdom\n${check}`,
  });
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  const report = execFileSync(process.execPath, [vitest, 'run', '--reporter=json'], { cwd: root });
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 2, success: true });
});

test('the adapters need no config and no provider', async ({ createApp }) => {
  const app = createApp({
    'src/Link.svelte': `<script>import { route } from 'ziggy-js/svelte';</script><a href={$route('home')}>a</a>`,
    'src/server.js': `
      import { createElement } from 'react';
      import { renderToStaticMarkup } from 'react-dom/server';
      import { render } from 'svelte/server';
      import { createSSRApp, h, inject } from 'vue';
      import { renderToString } from 'vue/server-renderer';
      import * as root from 'ziggy-js';
      import * as react from 'ziggy-js/react';
      import * as vue from 'ziggy-js/vue';
      import Link from './Link.svelte';

      const inVue = (plugin, find) =>
        renderToString(createSSRApp({ setup: () => () => h('a', { href: find()('home') }) }).use(plugin));
      const inReact = (useRoute) =>
        renderToStaticMarkup(createElement(() => createElement('a', { href: useRoute()('home') })));
      export const pages = [
        await inVue(vue.ZiggyVue, vue.useRoute),
        await inVue(root.ZiggyVue, () => inject('route')),
        inReact(react.useRoute),
        inReact(root.useRoute),
        render(Link).body,
      ];`,
  });
  const { pages } = await app.buildForServer('src/server.js', bundle, {
    plugins: [svelte({ configFile: false })],
  });
  expect(pages).toEqual(Array(5).fill(expect.stringContaining('<a href="/">')));
});

test('the table keeps the folder, follows the options, and is not there without `bundle`', async ({
  createApp,
}) => {
  const app = createApp({
    'routes.json': JSON.stringify({ ...TABLE, url: 'https://app.test/sub/' }),
    'src/entry.js': `
      import { route } from 'ziggy-js';
      export const ask = () => [route('posts.index'), Object.keys(route.config.routes).join(' ')];`,
  });
  const ask = async (options) => (await app.buildForServer('src/entry.js', options)).ask();

  expect(await ask({ ...bundle, only: 'posts.*' })).toEqual(['/sub/posts', 'posts.index posts.show']);
  expect(await ask({ ...bundle, except: 'posts.show,team.*', url: 'https://api.test' })).toEqual([
    'https://api.test/posts',
    'home posts.index admin',
  ]);
  await expect(ask({})).rejects.toThrow(/ran before an app with a config was mounted.*bundle: true/);

  app.write('main.js', LINK);
  expect(await app.build({ ...bundle, prune: true })).toMatch(/^(?![^]*team\.home)[^]*posts\/\{post\}/);
  expect(await app.build({})).not.toContain('posts/{post}');
});

test('a given config, @routes and toInertia() outrank the table, and a request’s defaults add to it', async ({
  createApp,
}) => {
  const app = createApp({
    'routes.json': JSON.stringify({ ...TABLE, routes: { home: { uri: '{locale?}', methods: ['GET'] } } }),
    'src/entry.js': `export * from 'ziggy-js';`,
  });
  const { route, createRoute, fromInertia } = await app.buildForServer('src/entry.js', bundle);
  const other = { url: 'https://other.test', routes: { home: { uri: 'start', methods: ['GET'] } } };
  const onPage = (props) => createRoute(fromInertia({ props }))('home');
  const request = { url: 'https://app.test', port: null, defaults: { locale: 'fr' } };

  expect([route('home'), createRoute(other)('home')]).toEqual(['/', 'https://other.test/start']);
  expect([onPage({}), onPage({ ziggy: { ...request } })]).toEqual(['/', '/fr']);
  expect(onPage({ ziggy: { ...request, table: 'a' }, ziggyTable: { hash: 'a', routes: other.routes } })).toBe(
    'https://app.test/start',
  );

  globalThis.Ziggy = other;
  try {
    expect([route('home'), onPage({ ziggy: { ...request } })]).toEqual(
      Array(2).fill('https://other.test/start'),
    );
  } finally {
    delete globalThis.Ziggy;
  }
});

test('a domain route keeps its domain, on the page’s port', async ({ createApp, page }) => {
  const app = createApp({
    'main.js': `
      import { route } from 'ziggy-js';
      ${show(`[new URL(route('team.home', 'red'), location), route.resolve('/posts/4').name, route.withQuery({ b: 2 })].join(' ')`)}`,
  });
  await app.build(bundle);
  const url = new URL(await app.preview());
  await page.goto(`${url}posts?a=1`);
  await expect(shown(page)).toHaveText(`http://red.app.test:${url.port}/team posts.show /posts?a=1&b=2`);
});

test('without `bundle`, a build that ships a local URL warns once', async ({ createApp }) => {
  const app = createApp({ 'main.js': `import { Ziggy } from './src/ziggy.js'; console.log(Ziggy);` });
  const warningsOf = async (url, options) => {
    app.logs.length = 0;
    app.write('routes.json', JSON.stringify({ ...TABLE, url }));
    await app.build(options);
    await app.build(options, { build: { ssr: 'main.js' } });
    return app.logs.filter((line) => line.includes(`starts with ${url}`) && line.includes('bundle: true'))
      .length;
  };

  for (const url of ['http://localhost', 'http://127.0.0.1:8000', 'https://blog.test'])
    expect(await warningsOf(url, {})).toBe(1);
  expect(await warningsOf('https://test.example.com', {})).toBe(0);
  expect(await warningsOf('http://localhost', bundle)).toBe(0);
  expect(await warningsOf('http://localhost', { url: 'http://localhost' })).toBe(0);
  app.write('main.js', '');
  expect(await warningsOf('http://localhost', {})).toBe(0);
});

test('the library holds one table, so two are refused', async ({ createApp }) => {
  const plugins = [ziggy({ ...bundle, source: 'routes.json', path: 'src/other.js' })];
  await expect(createApp({ 'main.js': LINK }).build(bundle, { plugins })).rejects.toThrow(
    'used twice with `bundle: true`',
  );
});

test('ziggy-js/global survives a build, and gives way only to another function', async ({
  createApp,
  page,
}) => {
  const app = createApp({ 'main.js': `import 'ziggy-js/global'; ${show(`route('posts.show', 4)`)}` });
  const shownAfter = async (html) => {
    app.write('index.html', html + INDEX_HTML);
    await app.build(bundle);
    await page.goto(await app.preview());
    return shown(page).textContent();
  };
  expect(await shownAfter('<p id="route"></p>')).toBe('/posts/4');
  expect(await shownAfter(`<script>const Ziggy = ${JSON.stringify(TABLE)};</script>`)).toBe(
    `${TABLE.url}/posts/4`,
  );
  expect(await shownAfter(`<script>window.route = () => 'theirs';</script>`)).toBe('theirs');
});
