import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import ziggy from '../src/index';
import { command, createProject, routesFile, table, typesFile } from './support/project';

const source = 'ziggy.json';
const routes = { [source]: table('home', 'posts.index', 'admin.users') };
const app = (code) => `import { Ziggy } from './${routesFile}';\nglobalThis.Ziggy = Ziggy;\n${code}`;
const logsOf = (project) => project.logs.join('\n');

describe('`check`', () => {
  const broken = { ...routes, 'main.js': `route('post.index');` };

  test('only warns by default', async () => {
    const project = createProject(broken);
    await project.build({ source });
    expect(logsOf(project)).toMatch(/main\.js:1:7 error unknown-route: .* Did you mean 'posts\.index'/);
    expect(project.has('dist/assets')).toBe(true);
  });

  test("fails a build with 'error', but not for a warning", async () => {
    const project = createProject(broken);
    await expect(project.build({ source, check: 'error' })).rejects.toThrow(/1 broken link[^]*main\.js:1:7/);
    expect(project.has('dist/assets')).toBe(false);

    project.write('main.js', 'route().t');
    await project.build({ source, check: 'error' });
    expect(logsOf(project)).toContain('warning private-field');
  });

  test('lists a finding once in the stack that Vite prints', async () => {
    const project = createProject(broken);
    const { stack } = await project.build({ source, check: 'error' }).catch((error) => error);
    expect(stack.match(/unknown-route/g)).toHaveLength(1);
  });

  test('is turned off with false, and narrowed with `sources`', async () => {
    const project = createProject({ ...broken, 'src/a.js': `route('home');` });
    await project.build({ source, check: false });
    await project.build({ source, check: 'error', sources: 'src' });
    expect(logsOf(project)).not.toContain('unknown-route');
  });

  test("resolves an import with Vite's own aliases, and warns if it can check nothing", async () => {
    const project = createProject({
      ...routes,
      'lib/a.js': `export const route = (name) => window.route(name);`,
      'pages/a.js': `import { route } from 'urls'; route('nope');`,
    });
    await project.build({ source, check: 'error' });
    expect(logsOf(project)).toContain('Nothing was checked');

    const resolve = { alias: { urls: join(project.root, 'lib/a.js') } };
    await expect(project.build({ source, check: 'error' }, { resolve })).rejects.toThrow('pages/a.js:1:37');
  });

  test('lists a finding once for a client and an SSR build', async () => {
    const project = createProject(broken);
    await project.build({ source });
    await project.build({ source }, { build: { ssr: 'main.js' } });
    expect(logsOf(project).match(/unknown-route/g)).toHaveLength(1);
    await expect(project.build({ source, check: 'error' }, { build: { ssr: 'main.js' } })).rejects.toThrow(
      'unknown-route',
    );
  });

  test('takes `defaults`', async () => {
    const teams = JSON.stringify({ url: '', routes: { team: { uri: '{team}', methods: ['GET'] } } });
    const project = createProject({ [source]: teams, 'main.js': `route('team');` });
    await expect(project.build({ source, check: 'error' })).rejects.toThrow('missing-parameter');
    await project.build({ source, check: 'error', defaults: 'team' });
  });

  test('lets a build pass where artisan writes the routes to another place', async () => {
    const project = createProject(broken);
    await project.build({ command });
    expect(logsOf(project)).toContain('set the `path` option');
    await expect(project.build({ command, check: 'error' })).rejects.toThrow('set the `path` option');
  });

  test('reports once for two uses of the plugin, against the routes of both', async () => {
    const project = createProject({
      ...routes,
      'main.js': `route('home'); route('admin.users'); route('nope');`,
    });
    const plugins = [ziggy({ source, only: 'home' }), ziggy({ source, only: 'admin.*', path: 'admin/' })];
    await project.build({}, { plugins });
    expect(logsOf(project).match(/Route '.*?'/g)).toEqual(["Route 'nope'"]);
  });

  test('follows the sources and the routes on the dev server', async () => {
    const project = createProject(routes);
    await project.serve({ source });
    project.write('pages/New.vue', `<template>{{ route('shop') }}</template>`);
    await expect.poll(() => logsOf(project)).toContain('pages/New.vue:1:20 error unknown-route');
    project.write(source, table('shop'));
    await expect.poll(() => project.logs.at(-1)).toContain('no broken links are left');
  });
});

describe('`prune`', () => {
  const files = { ...routes, 'main.js': app(`route('home');`) };

  test('bundles only the routes in use, source map included, and leaves the files whole', async () => {
    const project = createProject(files);
    const rollupOptions = { input: join(project.root, 'main.js') };
    const { output } = await project.build(
      { source, prune: true, keep: 'posts.*' },
      { build: { sourcemap: true, rollupOptions } },
    );
    expect(output[0].code).toMatch(/home[^]*posts\.index/);
    expect(output.map((file) => file.code ?? file.source).join()).not.toContain('admin');
    expect(project.read(typesFile)).toContain('admin.users');
    expect(project.read(routesFile)).toContain('admin.users');
    expect(logsOf(project)).toContain('kept 2 of 3 routes, 109 of 170 bytes');
  });

  test('gives an error that names `keep` for a route that it left out', async () => {
    const core = fileURLToPath(new URL('../../core/src/index.ts', import.meta.url));
    const main = app(`export { createRoute } from ${JSON.stringify(core)};\nexport { Ziggy };`);
    const project = createProject({ ...routes, 'main.js': main });
    const rollupOptions = { output: { entryFileNames: 'main.mjs' } };
    await project.build(
      { source, prune: true },
      { ssr: { noExternal: true }, build: { ssr: 'main.js', rollupOptions } },
    );

    const { createRoute, Ziggy } = await import(pathToFileURL(join(project.root, 'dist/main.mjs')));
    expect(() => createRoute(Ziggy)('admin.users')).toThrow(/keep/);
  });

  test('says which line keeps every GET route, and warns of what undoes or escapes it', async () => {
    const project = createProject({
      ...routes,
      'main.js': app(`route().current();`),
      'resources/views/app.blade.php': '@routes',
    });
    await project.build({ source, prune: true, keep: 'amdin.*' });
    expect(logsOf(project)).toContain('main.js:3:1 keeps every GET route: current() with no pattern');
    expect(logsOf(project)).toContain('is sent, by @routes at resources/views/app.blade.php:1:1');
    expect(logsOf(project)).toContain("'amdin.*' in the `keep` option matches no route");
  });

  test.each([
    [{ 'resources/theme/views/app.blade.php': '@routes' }, 'The whole table is sent, by @routes'],
    [
      { 'main.js': `route('home')`, 'app/Share.php': '<?php (new Ziggy)->toInertia();' },
      'The whole table is sent, by toInertia()',
    ],
    [{ 'main.js': `route('home')` }, 'Nothing imports the routes file'],
  ])('claims no saving with %j', async (others, warning) => {
    const project = createProject({ ...files, ...others });
    await project.build({ source, prune: true });
    expect(logsOf(project)).toContain(warning);
    expect(logsOf(project)).not.toContain('kept');
  });

  test('keeps a route that an imported file names, in any language and wherever it lies', async () => {
    const project = createProject({
      ...routes,
      'main.js': app(`import './vendor/menu.lang';`),
      'vendor/menu.lang': `route('admin.users');`,
      'app/Share.php': '<?php (new Ziggy)->toInertia(routes: false);',
    });
    const { output } = await project.build({ source, prune: true });
    expect(output[0].code).toMatch(/uri:.admin\.users/);
    expect(logsOf(project)).toContain('kept 1 of 3 routes');
  });

  test('warns of a bundled module outside the sources that needs a pruned route', async () => {
    const project = createProject({
      ...routes,
      'main.js': app(`import.meta.glob('./vendor/*.js', { eager: true });`),
      'vendor/menu.js': `route('admin.users');`,
    });
    await project.build({ source, prune: true });
    expect(logsOf(project)).toContain("vendor/menu.js names the route 'admin.users', which was pruned");
  });

  test('serves the same module in development, and follows the sources and the routes', async () => {
    const project = createProject(files);
    const server = await project.serve({ source, prune: true });
    const served = async () => (await fetch(new URL(routesFile, server.resolvedUrls.local[0]))).text();
    const names = async () => (await served()).match(/(?<="uri":\s*")[^"]+/g);

    expect(await names()).toEqual(['home']);
    project.write('menu.js', `export default ['posts.index', 'shop'];`);
    await expect.poll(names).toEqual(['home', 'posts.index']);
    project.write(source, table('home', 'shop', 'admin.users'));
    await expect.poll(names).toEqual(['home', 'shop']);
  });

  test('follows the sources under `build --watch`', async () => {
    const project = createProject(files);
    const rollupOptions = { input: join(project.root, 'main.js'), output: { entryFileNames: 'main.js' } };
    const watcher = await build(
      project.configure({ source, prune: true }, { build: { watch: {}, rollupOptions } }),
    );
    onTestFinished(() => watcher.close());
    await expect.poll(() => project.read('dist/main.js')).toContain('home');

    // The watcher has no event for when it is ready.
    const rebuilt = () => (
      project.write('main.js', app(`route('posts.index');`)),
      project.read('dist/main.js')
    );
    await expect.poll(rebuilt, { interval: 300 }).toMatch(/uri:.posts\.index/);
  });
});
