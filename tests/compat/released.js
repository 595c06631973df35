import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const COMMIT = '696e4ef';

/** A file of the released commit, or of its build. */
export const released = (path = '') => join(import.meta.dirname, '.cache', COMMIT, path);

export const RELEASED_ENTRY = released('packages/ziggy-js/dist/index.js');

/** Takes the commit from git's history and builds it with its own build files, once. */
export function setup() {
  if (existsSync(RELEASED_ENTRY)) return;
  rmSync(released(), { recursive: true, force: true });
  mkdirSync(released(), { recursive: true });

  const paths = ['packages', 'tooling', 'tsconfig.base.json', 'apps/blog/ziggy.js', 'tests/types/fixtures'];
  const archive = execFileSync('git', ['archive', COMMIT, ...paths], {
    cwd: join(import.meta.dirname, '../..'),
    maxBuffer: Infinity,
  });
  execFileSync('tar', ['-x'], { cwd: released(), input: archive });

  const tsdown = join(createRequire(import.meta.url).resolve('tsdown/package.json'), '../dist/run.mjs');
  execFileSync(process.execPath, [tsdown, '--config-loader=unrun', '--logLevel=error'], {
    cwd: released('packages/ziggy-js'),
  });
}
