import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'ziggy-install-'));
const repository = join(scratch, 'repository');
const TIMEOUT = 900_000;

// A user's shell has none of the variables that the package manager running this test has set.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_(?!config_(registry|cache|userconfig))|NODE_PATH$)/.test(key),
  ),
);

async function run(cwd, program, ...args) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

const tarballIn = (directory) =>
  join(
    directory,
    readdirSync(directory).find((name) => name.endsWith('.tgz')),
  );

async function expectCleanPackage(tarball) {
  await run(import.meta.dirname, 'pnpm', 'exec', 'publint', tarball, '--strict');
  await run(import.meta.dirname, 'pnpm', 'exec', 'attw', tarball, '--profile', 'esm-only');
}

// The working tree is committed to a repository of its own, so that uncommitted changes are tested too.
beforeAll(async () => {
  const files = (await run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard')).split(
    '\n',
  );
  for (const file of files.filter((it) => existsSync(join(ROOT, it))))
    cpSync(join(ROOT, file), join(repository, file));
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '--all');
  await run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@app.test',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  );
  await run(repository, 'npm', 'pack', '--pack-destination', scratch);
}, TIMEOUT);

afterAll(() => rmSync(scratch, { recursive: true, force: true }), TIMEOUT);

const FRAMEWORKS = {
  plain: [],
  vue: ['vue'],
  react: ['react', 'react-dom'],
  svelte: ['svelte'],
  vite: ['vite@8'],
};

describe.each([
  ['a git URL', () => `git+${pathToFileURL(repository)}`],
  ['a tarball', () => tarballIn(scratch)],
])('installed from %s', (title, getSpecifier) => {
  // One app takes each framework in turn, so a git install is built once.
  const app = join(scratch, title.replaceAll(' ', '-'));
  const npm = (...args) => run(app, 'npm', ...args, '--no-audit', '--no-fund', '--prefer-offline');

  beforeAll(async () => {
    cpSync(join(import.meta.dirname, 'apps'), app, { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
    await npm('install', getSpecifier());
  }, TIMEOUT);

  test.each(Object.entries(FRAMEWORKS))(
    'the %s entry runs with only its own framework',
    { timeout: TIMEOUT },
    async (name, packages) => {
      await npm('install', '--no-save', ...packages);
      const present = Object.keys(FRAMEWORKS).filter((it) => existsSync(join(app, 'node_modules', it)));
      expect(present).toEqual(packages.length ? [name] : []);
      expect(await run(app, process.execPath, `${name}.js`)).toBe('https://app.test/posts/2 posts.show a');
    },
  );
});

test('the tarball is clean under publint and attw', { timeout: TIMEOUT }, () =>
  expectCleanPackage(tarballIn(scratch)),
);

test.each(['core', 'vue', 'react', 'svelte', 'vite', 'ziggy-js'])(
  'packages/%s packs by itself',
  { timeout: TIMEOUT },
  async (name) => {
    const destination = join(scratch, `packed-${name}`);
    mkdirSync(destination);
    await run(join(ROOT, 'packages', name), 'pnpm', 'pack', '--pack-destination', destination);
    await expectCleanPackage(tarballIn(destination));
  },
);
