import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import ziggy from 'ziggy-js/vite';
import { startLaravelApp } from './support/laravel-app.js';

vi.setConfig({ testTimeout: 60_000, hookTimeout: 60_000 });

let app;
beforeAll(async () => void (app = await startLaravelApp('hard-routes')));
afterAll(() => app.stop());

function buildWith(options, config) {
  const rollupOptions = { input: join(app.root, 'main.js') };
  return build({
    root: app.root,
    configFile: false,
    logLevel: 'silent',
    plugins: [ziggy(options)],
    build: { write: false, rollupOptions },
    ...config,
  });
}

const readFiles = (directory) => ({
  routes: app.read(`${directory}/ziggy.js`),
  // Only artisan can see a route's action and its rules.
  types: app
    .read(`${directory}/ziggy.d.ts`)
    .replace(/ → `.*`/g, '')
    .replace(/^(\/\* eslint|type Many)[^]*?\n\n|^ {2}interface ValidatedInput[^]*?^ {2}\}\n/gm, ''),
});

async function generate(options) {
  rmSync(join(app.root, 'out'), { recursive: true, force: true });
  await buildWith({ path: 'out/', ...options });
  return readFiles('out');
}

function writeForThisTest(path, content) {
  app.write(path, content);
  onTestFinished(() => rmSync(join(app.root, path)));
}

// Each row: the options, text that the files must hold, and text that they must not.
test.each([
  [{}, 'café.日本語.🎉', '\\u00e9'],
  [{ only: 'posts.*' }, '"posts.show"', '"home"'],
  [{ only: ['posts.*', '!posts.*.show', '404', ' 2 , 10'] }, '"routes":{"2"', 'posts.comments.show'],
  [{ only: '!hard.*' }, '"home"', 'hard.domain'],
  [{ only: ['a+b(c)[d]', '*.日本語.*', 'line*break', 'a/b\\c', 'hard.upper'] }, 'a+b(c)[d]', 'aab(c)[d]'],
  [{ except: ['hard.*', '!hard.domain'] }, 'hard.domain', 'hard.wheres'],
  [{ except: '!posts.*' }, '"home"', '"posts.show"'],
  [{ only: 'posts.*', except: '*.destroy' }, 'posts.show', 'posts.destroy'],
  [{ only: ['hard.twin', '10'] }, '"position":0', '"position":3'],
  [{ only: 'hard.twin' }, '"others":[', '"position":2'],
  [{ only: 'hard.feed' }, '"scheme":"https","defaults":{"kind":"rss"}', '"absolute"'],
  [{ absolute: false }, '"absolute":false', '"absolute":true'],
  [{ only: 'nothing' }, '"routes":{}', '"home"'],
  [{ url: 'https://Bücher.test:443/app//' }, '"url":"https://Bücher.test:443/app","port":443', '127.0.0.1'],
  [{ url: 'http://[::1]/a:1' }, '"port":null', '127.0.0.1'],
])('artisan and the JSON endpoint give the same bytes for %j', async (options, present, absent) => {
  const fromArtisan = await generate(options);
  expect(fromArtisan.routes).toContain(present);
  expect(fromArtisan.routes).not.toContain(absent);
  expect(await generate({ ...options, source: `${app.url}/api/ziggy` })).toEqual(fromArtisan);
});

test("a group's endpoint, saved by PowerShell, gives the bytes of artisan's `--group`", async () => {
  const json = await (await fetch(`${app.url}/api/ziggy/blog`)).text();
  app.write('saved.json', Buffer.from(`\uFEFF${json}\r\n`, 'utf16le'));
  const fromArtisan = await generate({ group: 'blog' });
  expect(fromArtisan.types).toContain('"posts.show": [{"name":"post","required":true,"binding":"slug"}];');
  expect(fromArtisan.types).not.toContain('hard.');
  expect(await generate({ source: 'saved.json' })).toEqual(fromArtisan);
});

test.each([
  [{}, 'resources/js/ziggy.js', 'resources/js/ziggy.d.ts'],
  [{ path: '-a b/routes.ts', types: 'typings/' }, '-a b/routes.js', 'typings/ziggy.d.ts'],
])('both generators write to the same places for %j', async (options, ...paths) => {
  for (const source of [undefined, `${app.url}/api/ziggy`]) {
    await buildWith({ ...options, source });
    for (const path of paths) {
      expect(app.read(path)).toContain('"posts.show"');
      rmSync(join(app.root, path));
    }
  }
});

test("the JSON generator removes artisan's map, which no longer fits", async () => {
  const hasMap = () => existsSync(join(app.root, 'out/ziggy.d.ts.map'));
  await generate({});
  expect(hasMap()).toBe(true);
  await buildWith({ path: 'out/', source: `${app.url}/api/ziggy` });
  expect(hasMap()).toBe(false);
});

test("artisan's warning about an unknown group reaches Vite's log", async () => {
  const customLogger = { info() {}, warn: vi.fn() };
  await buildWith({ path: 'out/', group: 'blgo' }, { customLogger });
  expect(customLogger.warn).toHaveBeenCalledWith(expect.stringContaining("no group 'blgo'"));
});

test.each([
  [
    'a syntax error',
    '<?php Route::get(',
    'artisan',
    /exited with code 1[^]*broken\.local\.php line 1[^]*Unclosed '\('/,
  ],
  ['a syntax error', '<?php Route::get(', 'the endpoint', /answered 500/],
  ['a `die`', '<?php die("here");', 'artisan', /ended before it wrote the files[^]*here/],
  ['stray output', 'oops<?php', 'the endpoint', /does not start with JSON but with: oops/],
  [
    'a PHP warning',
    '<?php set_error_handler(null); ini_set("display_errors", "1"); echo $missing; restore_error_handler();',
    'the endpoint',
    /from PHP mixed into its JSON: "Warning: Undefined variable \$missing/,
  ],
])('%s in a route file fails the build and keeps the files (%#)', async (_name, php, from, message) => {
  const options = { path: 'out/', source: from === 'artisan' ? undefined : `${app.url}/api/ziggy` };
  const before = await generate(options);
  writeForThisTest('routes/broken.local.php', php);
  await expect(buildWith(options)).rejects.toThrow(message);
  expect(readFiles('out')).toEqual(before);
});

test('a directory without artisan points to the `cwd` option', async () => {
  await expect(buildWith({ cwd: 'routes' })).rejects.toThrow('Set the `cwd` option');
});

test('`ziggy-js check` asks artisan, and not the generated file', async () => {
  await buildWith({});
  const generated = app.read('resources/js/ziggy.js');
  writeForThisTest('routes/added.local.php', "<?php Route::get('added', fn () => '')->name('added');");
  writeForThisTest('resources/js/page.js', "route('added');\nroute('posts.shwo');");

  const command = fileURLToPath(new URL('node_modules/ziggy-js/dist/cli.js', import.meta.url));
  const args = [command, 'check', '--format', 'json'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: app.root, encoding: 'utf8' });
  expect(JSON.parse(stdout)).toMatchObject([
    { file: 'resources/js/page.js', line: 2, code: 'unknown-route' },
  ]);
  expect([status, app.read('resources/js/ziggy.js')]).toEqual([1, generated]);
});
