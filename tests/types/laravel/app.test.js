// The app in app/, with the release installed: what artisan writes, as tsc and an editor see it.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { makeRelease } from '../../../scripts/release/make-release.js';
import { startTsServer } from '../../../tooling/tsserver.js';
import { CLEAN, inPackage, tsc, tsc7 } from '../compiler.js';
import { compilers } from '../compilers/install.js';
import { createApp } from './support/app.js';

const NAMES = 'resources/js/names.ts';
const STORE = ['app/Http/PostController.php: public function store(StorePost $request): void {}'];
const INDEX = ['app/Http/PostController.php: public function index(Request $request): void'];

const app = createApp();
const probe = ['--pluginProbeLocations', app.root];

beforeAll(() => {
  cpSync(join(import.meta.dirname, 'app'), app.root, { recursive: true });
  app.generate();
  // The editor's project is the nearest. It leaves Inertia out, whose types take seconds to load.
  app.write({
    'resources/js/tsconfig.json': JSON.stringify({
      extends: '../../tsconfig.json',
      compilerOptions: { lib: ['es2022'], plugins: [{ name: 'ziggy-js/editor' }] },
      include: ['ziggy.d.ts', 'names.ts', 'queries.ts', 'Page.vue'],
    }),
  });

  const { tarball } = makeRelease({ dist: inPackage('../../packages/ziggy-js/dist'), output: app.root });
  const installed = join(app.root, 'node_modules/ziggy-js');
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', tarball, '--strip-components=1'], { cwd: installed });
});

afterAll(app.remove);

test('the types compile in Inertia and axios, on TypeScript 6 and 7', async () => {
  expect(await tsc(app.root)).toEqual(CLEAN);
  expect(await tsc7(app.root)).toEqual(CLEAN);
});

describe('the TypeScript server', () => {
  let server;
  beforeAll(
    () =>
      void (server = startTsServer(app.root, {
        options: [...probe, '--globalPlugins', '@vue/typescript-plugin'],
      })),
  );
  afterAll(() => server.stop());

  test.each([
    "route('posts.|store')",
    "route.form('posts.|store')",
    "section: 'posts.|store'",
    "route.has('posts.|store')",
    "'register', 'posts.|store'",
    "(Ziggy)('posts.|store'",
    "visit('posts.|store')",
    "RouteBody<'posts.|store'>",
  ])('leads from %s to the method', async (place) => {
    expect(await server.definitions(NAMES, place)).toEqual(STORE);
  });

  test('leads to another method, and to a closure', async () => {
    expect(await server.definitions(NAMES, "link('|posts.index'")).toEqual(INDEX);
    expect(await server.definitions(NAMES, "request('sub|scribe')")).toEqual([
      "routes.php: Route::post('subscribe', function (Request $request) {",
    ]);
  });

  test("shows a route's methods, URI and action", async () => {
    expect(await server.hover(NAMES, "route('posts.|store')")).toBe(
      '`POST /posts` → `App\\Http\\PostController@store`',
    );
  });

  test('stays in the declarations where there is no code', async () => {
    expect(await server.definitions(NAMES, "route('posts.|destroy'")).toEqual([
      expect.stringContaining('resources/js/ziggy.d.ts: "posts.destroy"'),
    ]);
  });

  test.each(["log('posts.|store')", "'posts.destroy', 'sub|scribe'"])('leaves %s alone', async (place) => {
    expect(await server.definitions(NAMES, place)).toEqual([]);
    expect(await server.hover(NAMES, place)).toBeFalsy();
  });

  test.each(["route('posts.index', {|});", '_query: { |sort: 4'])(
    'suggests the keys of the query in %s',
    async (place) => {
      expect(await server.suggestions('resources/js/queries.ts', place)).toEqual(
        expect.arrayContaining(['search', 'sort']),
      );
    },
  );

  test('works in a Vue template', async () => {
    expect(await server.definitions('resources/js/Page.vue', "'posts.|index'")).toEqual(INDEX);
    expect(await server.hover('resources/js/Page.vue', "'posts.|index'")).toContain(
      'GET|HEAD /posts/{topic?}',
    );
  });
});

test('the server of TypeScript 5.9 loads the plugin too', async () => {
  const server = startTsServer(app.root, {
    server: join(compilers(), 'typescript-5/lib/tsserver.js'),
    options: probe,
  });
  onTestFinished(server.stop);
  expect(await server.definitions(NAMES, "route('posts.|store')")).toEqual(STORE);
});
