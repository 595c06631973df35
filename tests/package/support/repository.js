import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { makeRelease } from '../../../scripts/release/make-release.js';
import { shellIn } from './shell.js';

export const ROOT = join(import.meta.dirname, '../../..');

/** The workspace's build, which is ready before a suite starts. */
export const BUILT = join(ROOT, 'packages/ziggy-js/dist');

export async function commitAll(repository) {
  const run = shellIn(repository);
  await run('git', 'init', '--initial-branch=main');
  await run('git', 'add', '--all');
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@app.test'];
  await run('git', ...identity, 'commit', '--no-gpg-sign', '--allow-empty', '--message=Test');
}

/** Commits the working tree to a repository of its own, so that uncommitted changes are tested too. */
export async function copyRepository(repository) {
  const listed = await shellIn(ROOT)('git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0').filter((it) => it && existsSync(join(ROOT, it)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  await commitAll(repository);
}

/** Makes `scratch`/repository, with the branches main and release, and `scratch`/archives. */
export async function publishInto(scratch) {
  const repository = join(scratch, 'repository');
  await copyRepository(repository);
  return { repository, ...makeRelease({ dist: BUILT, output: join(scratch, 'archives'), repository }) };
}
