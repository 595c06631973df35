import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { expect, test, vi } from 'vitest';
import * as built from 'ziggy-js';
import * as source from '../../packages/core/src/index';
import { APP, configOf, runs } from '../../packages/core/test/support';

const DIST = join(import.meta.dirname, 'node_modules/ziggy-js/dist');
const readDist = (name) => readFileSync(join(DIST, name), 'utf8');

async function bundle(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  return (await build({ stdin, bundle: true, minify: true, format: 'esm', write: false })).outputFiles[0]
    .text;
}

test('the slimmed qs reads every query as the stock one does', () => {
  const pieces =
    'a a b 0 1 25 [ ] [] [0] [1] [a] [999999999] = = = & & & . , + % %5B %5D %3D %C3%A9 %FF ? __proto__ constructor utf8=%E2%9C%93 &#9786;';
  const search = fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(search, (parts) => {
      const config = configOf({}, { location: { search: `?${parts.join('')}` } });
      const [slim, stock] = [built, source].map(({ createRoute }) =>
        JSON.stringify(createRoute(config).queryParams),
      );
      expect(slim).toBe(stock);
    }),
    runs(10_000),
  );
});

test("a bundle with qs keeps its notice, and createUrl's has no qs", async () => {
  const notice = /qs [\d.]+ \| BSD-3-Clause \| Copyright/;
  expect(await bundle(`export { route } from 'ziggy-js'`)).toMatch(notice);
  expect(readDist('route.iife.js')).toMatch(notice);
  expect(readDist('qs-LICENSE.md')).toContain('Redistribution and use');
  expect(await bundle(`export { createUrl } from 'ziggy-js'`)).not.toMatch(
    /BSD-3-Clause|fallbackPlaceholder/,
  );
});

test('the classic script can be inlined, and defines route and nothing else', () => {
  const script = readDist('route.iife.js');
  expect(script).not.toMatch(/<\/script|<!--/i);

  const open = (code) =>
    new JSDOM(`<script>${code}</script>`, { url: `${APP}/p/1`, runScripts: 'dangerously' }).window;
  const window = open(`const Ziggy = ${JSON.stringify(configOf({ r: 'p/{p}' }))};${script}`);
  expect([window.route('r', 2), window.route().current('r', 1)]).toEqual([`${APP}/p/2`, true]);
  expect(Object.keys(window).filter((key) => !(key in open('')))).toEqual(['route']);
});

test('the root entry has the exports that Ziggy apps import', () => {
  expect(Object.keys(built).sort()).toEqual([
    'Router',
    'ZiggyError',
    'ZiggyVue',
    'createRoute',
    'createUrl',
    'default',
    'fromInertia',
    'route',
    'useRoute',
  ]);
  expect(built.default).toBe(built.route);
  expect(built.useRoute(configOf({ r: 'x' }))('r')).toBe(`${APP}/x`);
  expect(() => built.useRoute()).toThrow('missing configuration');
  vi.stubGlobal('Ziggy', configOf({ r: 'global' }));
  expect(built.useRoute()('r')).toBe(`${APP}/global`);
  vi.unstubAllGlobals();
});

test.each(['js', 'cjs'])("only react.%s starts with 'use client'", (extension) => {
  expect(readDist(`react.${extension}`)).toMatch(/^(["']use strict["'];\s*)?["']use client["'];/);
  const marked = readdirSync(DIST).filter((name) => /^["']use client["']/m.test(readDist(name)));
  expect(marked).toEqual(['react.cjs', 'react.js']);
});

// Without require() of ES modules, Node resolves as Jest does.
test.each([
  ['CommonJS', '--no-experimental-require-module', 'index.cjs'],
  ['the ES modules, where Node can', '--experimental-require-module', 'index.js'],
])('require loads %s, and the entries share one core', (_, flag, file) => {
  const script = join(import.meta.dirname, 'apps/require.cjs');
  const output = execFileSync(process.execPath, [flag, script], { encoding: 'utf8' });
  expect(JSON.parse(output)).toEqual({ file, exports: Object.keys(built).sort(), oneCore: true });
});

test('no built file loads an adapter, and with it a framework', () => {
  const scripts = readdirSync(DIST).filter((name) => /\.c?js$/.test(name));
  const loadsAdapter = /["']\.\/(vue|react|svelte)\.c?js["']/;
  expect(scripts.filter((name) => loadsAdapter.test(readDist(name)))).toEqual([]);
});

test('ziggy-js/global is not dropped as free of side effects, in either format', async () => {
  for (const entry of [`import 'ziggy-js/global'`, `require('ziggy-js/global')`]) {
    const scripts = `<script>const Ziggy = ${JSON.stringify(configOf({ r: 'x' }))};${await bundle(entry)}</script>`;
    expect(new JSDOM(scripts, { runScripts: 'dangerously' }).window.route('r')).toBe(`${APP}/x`);
  }
});
