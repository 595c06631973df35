import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startTsServer } from '../../tooling/tsserver.js';
import { Ziggy } from './apps/config.js';
import { copyRepository, ROOT } from './support/repository.js';
import { environmentWithManagers, shellIn } from './support/shell.js';

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

const ANSWER = 'https://app.test/posts/2 posts.show a';

const scratch = mkdtempSync(join(tmpdir(), 'ziggy-install-'));
const repository = join(scratch, 'repository');
const gitUrl = `git+${pathToFileURL(repository)}`;

const tarballIn = (directory) =>
  join(
    directory,
    readdirSync(directory).find((name) => name.endsWith('.tgz')),
  );
const releaseTarball = () => tarballIn(join(repository, 'packages/laravel/dist'));

let environment;

/** An app with no packages. What its package manager fetches or logs stays apart from other apps'. */
function createApp() {
  const path = mkdtempSync(join(scratch, 'app-'));
  cpSync(join(import.meta.dirname, 'apps'), path, { recursive: true });
  writeFileSync(join(path, 'package.json'), '{ "type": "module" }');
  const logs = join(path, 'npm-logs');
  return { path, logs, run: shellIn(path, { ...environment, npm_config_logs_dir: logs }) };
}

const installed = new Map();

/** An app that has run this install. Tests that ask for the same one share it, so that main is built once. */
async function appAfter(...command) {
  const key = command.join(' ');
  if (!installed.has(key)) {
    const app = createApp();
    await app.run(...command);
    installed.set(key, app);
  }
  return installed.get(key);
}

async function expectCleanPackage(tarball, ...attwOptions) {
  const run = shellIn(import.meta.dirname);
  await Promise.all([
    run('node_modules/.bin/publint', tarball, '--strict'),
    run('node_modules/.bin/attw', tarball, '--no-definitely-typed', ...attwOptions),
  ]);
}

// The release is made as a user would make it: in a clone where nothing is installed.
beforeAll(async () => {
  environment = environmentWithManagers(join(scratch, 'cache'));
  await copyRepository(repository);
  await shellIn(repository)('npm', 'run', 'release');
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each([
  ['its branch', () => `${gitUrl}#release`],
  ['its tarball', releaseTarball],
])('the release, from %s', (_, getSpecifier) => {
  test.each(['npm install', 'npm install --ignore-scripts', 'pnpm add', 'yarn add', 'bun add'])(
    '%s',
    async (command) => {
      const { run } = await appAfter(...command.split(' '), getSpecifier());
      expect(await run('node', 'plain.js')).toBe(ANSWER);
      expect(await run('node_modules/.bin/ziggy-js', '--help')).toContain('ziggy-js check');
      expect(await run('node_modules/.bin/ziggy-js', '--version')).toMatch(/^\d+\.\d+\.\d+$/);
    },
  );
});

test('the release runs from vendor/, with no ziggy-js in node_modules', async () => {
  const { run } = createApp();
  await run('git', 'clone', '--branch=release', repository, 'vendor/ziggy/laravel');
  await run('npm', 'install', 'vite@8', 'vue');
  expect(await run('node', 'vendor.js')).toBe(ANSWER);
});

test('the check runs from vendor/, with no node_modules at all', async () => {
  const { path, run } = createApp();
  await run('git', 'clone', '--branch=release', repository, 'vendor/ziggy/laravel');
  const sources = {
    'a.ts': "route('typo' as string);",
    'b.vue': `<template><a :href="route('typo')" /></template>`,
    'c.svelte': "<a href={route('typo')}>a</a>",
  };
  for (const [file, text] of Object.entries(sources)) writeFileSync(join(path, file), text);
  writeFileSync(join(path, 'routes.json'), JSON.stringify(Ziggy));

  const options = ['--routes=routes.json', '--format=json'];
  const checking = run('vendor/ziggy/laravel/dist/cli.js', 'check', ...Object.keys(sources), ...options);

  const { cause } = await checking.catch((failure) => failure);
  expect(JSON.parse(cause.stdout).map(({ file }) => file)).toEqual(Object.keys(sources));
});

test('old peers block no install, and an entry that needs a newer one says so', async () => {
  const peers = ['vite@4', 'react@17', 'react-test-renderer@17', 'vue@2.6', 'svelte@3'];
  const { run } = await appAfter('npm', 'install', ...peers, releaseTarball());
  expect(JSON.parse(await run('node', 'old-peers.js'))).toEqual({
    root: ANSWER,
    svelte: ANSWER,
    react: expect.stringContaining('needs React 18'),
    vue: expect.stringContaining('needs Vue 3.3'),
    vite: expect.stringContaining('needs Vite 5'),
  });
});

describe('main', () => {
  const NOT_FOR_THE_BUILD =
    /\b(eslint|prettier|playwright|turbo|vitest|jsdom|react|inertiajs|(?<!acorn-)typescript)\b/;
  const CACHED_PACKAGE = /^(bun|yarn\/v\d+|pnpm\/v\d+\/index\/\w+)\/[^/]+$/;
  const pnpmPermission = async () =>
    `--allow-build=ziggy-js@${gitUrl}#${await shellIn(repository)('git', 'rev-parse', 'main')}`;

  /** The packages that any npm process placed, and those in the other package managers' caches. */
  function fetchedPackages(logs) {
    const log = readdirSync(logs).map((name) => readFileSync(join(logs, name), 'utf8'));
    const placed = [...log.join('').matchAll(/ placeDep \S+ (\S+)/g)].map(([, name]) => name);
    const cache = join(scratch, 'cache');
    const cached = existsSync(cache) ? readdirSync(cache, { recursive: true }) : [];
    return [...placed, ...cached.filter((path) => CACHED_PACKAGE.test(path))];
  }

  test.each([
    ['yarn', () => ['add']],
    ['bun', () => ['add', '--trust']],
    ['pnpm', async () => ['add', await pnpmPermission()]],
    ['npm', () => ['install']],
  ])('%s builds it, and fetches only what the build needs', async (manager, getArguments) => {
    const { logs, run } = await appAfter(manager, ...(await getArguments()), gitUrl);
    expect(await run('node', 'plain.js')).toBe(ANSWER);

    const fetched = fetchedPackages(logs);
    expect(fetched.filter((name) => name.startsWith('tsdown@'))).toHaveLength(1);
    expect(fetched.filter((name) => NOT_FOR_THE_BUILD.test(name))).toEqual([]);
  });

  test("a download of it has no file that an app's test runner would collect", async () => {
    const run = shellIn(repository);
    await run('git', 'archive', '--output', join(scratch, 'main.tar'), 'main');
    const files = (await run('tar', '-tf', join(scratch, 'main.tar'))).split('\n');

    expect(files).toContain('packages/core/src/index.ts');
    expect(files.filter((file) => /\.(test|spec)\.\w+$/.test(file))).toEqual([]);
  });

  test('npm pack makes the package that the release holds', async () => {
    const run = shellIn(repository);
    const packed = join(
      scratch,
      await run('npm', 'pack', '--pack-destination', scratch, '--silent').then((it) => it.split('\n').pop()),
    );
    const built = async (tarball) => (await run('tar', '-tzf', tarball)).match(/^package\/dist\/.+/gm).sort();

    const released = await built(releaseTarball());
    expect(await built(packed)).toEqual(released.filter((file) => !file.endsWith('route.umd.js')));
    await run(join(import.meta.dirname, 'node_modules/.bin/publint'), packed, '--strict');
  });
});

test.each([
  ['npm install', 'the tarball', releaseTarball],
  ['pnpm add', 'the tarball', releaseTarball],
  ['npm install', 'main', () => gitUrl],
])('the TypeScript server loads the editor plugin after %s of %s', async (command, _, getSpecifier) => {
  const { path } = await appAfter(...command.split(' '), getSpecifier());
  const server = startTsServer(path, { options: ['--pluginProbeLocations', path] });
  onTestFinished(server.stop);
  expect(await server.hover('editor/page.ts', "route('ho|me')")).toBe('The start page');
});

describe.each([
  ['the tarball', releaseTarball],
  ['main', () => gitUrl],
])('each entry, from %s', (_, getSpecifier) => {
  const FRAMEWORKS = {
    plain: [],
    vue: ['vue'],
    react: ['react', 'react-dom'],
    svelte: ['svelte'],
    vite: ['vite@8'],
  };
  let app;

  beforeAll(async () => {
    app = await appAfter('npm', 'install', getSpecifier());
  });

  test.each(Object.entries(FRAMEWORKS))('%s runs with only its own framework', async (name, packages) => {
    await app.run('npm', 'install', '--no-save', ...packages);
    const present = Object.keys(FRAMEWORKS).filter((it) => existsSync(join(app.path, 'node_modules', it)));
    expect(present).toEqual(packages.length ? [name] : []);
    expect(await app.run('node', `${name}.js`)).toBe(ANSWER);
  });
});

// Only ziggy-js/vite has no CommonJS form, as Vite has none.
test('the tarball is clean under publint and attw', async () => {
  await expectCleanPackage(releaseTarball(), '--exclude-entrypoints', 'vite');
  await expectCleanPackage(releaseTarball(), '--entrypoints', 'vite', '--profile', 'esm-only');
});

const packages = readdirSync(join(ROOT, 'packages')).filter((name) =>
  existsSync(join(ROOT, 'packages', name, 'package.json')),
);

test.each(packages)('packages/%s packs by itself', async (name) => {
  const destination = join(scratch, `packed-${name}`);
  mkdirSync(destination);
  await shellIn(join(ROOT, 'packages', name))('pnpm', 'pack', '--pack-destination', destination);
  await expectCleanPackage(tarballIn(destination), '--profile', 'esm-only');
});
