import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { makeRelease } from '../../scripts/release/make-release.js';
import { BUILT, commitAll } from './support/repository.js';
import { shellIn } from './support/shell.js';

const scratch = mkdtempSync(join(tmpdir(), 'ziggy release '));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));
afterEach(() => vi.unstubAllEnvs());

const newDirectory = () => mkdtempSync(join(scratch, 'directory-'));

function open(repository) {
  const run = shellIn(repository);
  return {
    repository,
    git: (...args) => run('git', ...args),
    release: (dist = BUILT) => makeRelease({ dist, output: newDirectory(), repository }),
  };
}

async function createClone() {
  const repository = newDirectory();
  writeFileSync(join(repository, '.gitignore'), 'dist/\n');
  await commitAll(repository);
  return open(repository);
}

function buildWith(files) {
  const dist = newDirectory();
  cpSync(BUILT, dist, { recursive: true });
  for (const file of files) writeFileSync(join(dist, file), '');
  return dist;
}

describe('the tree', () => {
  let clone, result, files;
  const show = (file) => clone.git('show', `release:${file}`);

  beforeAll(async () => {
    clone = await createClone();
    result = clone.release();
    files = (await clone.git('ls-tree', '-r', '--name-only', 'release')).split('\n');
  });

  test('holds the built files, the PHP source, the licences and the manifests', async () => {
    const top = new Set(files.map((file) => file.split('/')[0]));
    expect([...top]).toEqual(['LICENSE', 'composer.json', 'config', 'dist', 'editor', 'package.json', 'src']);
    expect(files.length).toBeLessThanOrEqual(160);
    expect(files).toEqual(expect.arrayContaining(['dist/qs-LICENSE.md', 'src/BladeRouteGenerator.php']));
    expect(await show('dist/THIRD-PARTY-LICENSES.md')).toMatch(/^# @babel\/parser .*\n\nCopyright/m);
    expect(await show('dist/route.umd.js')).toBe(readFileSync(join(BUILT, 'route.iife.js'), 'utf8').trim());
  });

  test('has manifests of one version, with nothing to run or fetch', async () => {
    const [npm, composer] = [await show('package.json'), await show('composer.json')].map((it) =>
      JSON.parse(it),
    );
    expect(composer.version).toBe(npm.version);
    for (const key of ['scripts', 'dependencies', 'devDependencies', 'packageManager', 'require-dev']) {
      expect({ ...npm, ...composer }).not.toHaveProperty(key);
    }
  });

  test('is the same on the branch, in the tarball and in the zip', async () => {
    const run = shellIn(newDirectory());
    await run('tar', '-xzf', result.tarball);
    await run('unzip', result.zip, '-d', 'zip');
    await run('git', 'clone', '--branch=release', clone.repository, 'branch');
    for (const other of ['package', 'zip']) {
      expect(await run('diff', '--recursive', '--exclude=.git', 'branch', other)).toBe('');
    }
  });
});

test('leaves the current branch, the index and the work tree as they are', async () => {
  const { repository, git, release } = await createClone();
  writeFileSync(join(repository, 'staged'), '');
  await git('add', 'staged');
  writeFileSync(join(repository, '.gitignore'), 'changed\n');
  const state = () => git('status', '--porcelain=2', '--branch', '--ignored');
  const before = await state();

  release();

  expect(await state()).toBe(before);
  expect(await git('log', '--format=%b', 'release')).toMatch(/^Built from \w+, with uncommitted changes\.$/);
});

test('adds a commit only when the tree has changed', async () => {
  const { git, release } = await createClone();
  const { commit: first } = release();
  expect(release().commit).toBe(first);

  const { commit: second } = release(buildWith(['new.js']));
  expect(await git('rev-list', 'release')).toBe(`${second}\n${first}`);
});

test('continues the published branch, in a fresh clone and in one that is behind', async () => {
  const origin = await createClone();
  const first = origin.release().commit;
  const clone = open(newDirectory());
  await clone.git('clone', origin.repository, '.');
  expect(clone.release().commit).toBe(first);

  const second = origin.release(buildWith(['second.js'])).commit;
  await clone.git('fetch');
  const third = clone.release(buildWith(['third.js'])).commit;

  expect(await clone.git('rev-list', 'release')).toBe([third, second, first].join('\n'));
  expect(await origin.git('rev-parse', 'release')).toBe(second);
});

test('works where git knows no user', async () => {
  const { git, release } = await createClone();
  await git('config', 'user.useConfigOnly', 'true');
  vi.stubEnv('GIT_CONFIG_GLOBAL', join(scratch, 'none'));
  vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
  for (const role of ['AUTHOR', 'COMMITTER']) vi.stubEnv(`GIT_${role}_NAME`, undefined);

  release();

  expect(await git('log', '--format=%an', 'release')).toBe('npm run release');
});

test('refuses a branch that is checked out, or that is not a release', async () => {
  const { git, release } = await createClone();
  const { commit } = release();
  await git('switch', 'release');
  expect(() => release(buildWith(['new.js']))).toThrow(/cannot force update/i);
  expect(await git('rev-parse', 'release')).toBe(commit);

  await git('switch', 'main');
  await git('branch', '--force', 'release', 'main');
  expect(release).toThrow('something other than a release');
});

test('refuses a tree of over 160 files', async () => {
  const { git, release } = await createClone();
  const files = Array.from({ length: 160 }, (_, index) => `${index}.js`);
  expect(() => release(buildWith(files))).toThrow('may have 160');
  expect(await git('branch', '--list', 'release')).toBe('');
});

test('makes no branch in a repository further up, and needs none for the archives', async () => {
  const { repository, git } = await createClone();
  const nested = join(repository, 'vendor');
  mkdirSync(nested);
  expect(open(nested).release).toThrow('not a git clone');

  const { zip } = makeRelease({ dist: BUILT, output: nested });
  expect(await shellIn(nested)('unzip', '-l', zip)).toContain('dist/route.iife.js');
  expect(await git('branch', '--list', 'release')).toBe('');
});
