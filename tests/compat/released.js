import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const STORED = ['apps/blog/ziggy.js', 'tests/types/fixtures/current.json', 'tests/types/fixtures/older.json'];

/** Oldest first. `stored` are the configs that the commit generated or read. */
export const RELEASES = [
  { commit: '696e4ef', stored: STORED },
  { commit: 'a599f9e', stored: [...STORED, 'tests/testing/ziggy.json'] },
];

const git = (...args) =>
  execFileSync('git', args, { cwd: join(import.meta.dirname, '../..'), maxBuffer: Infinity });

export const readStored = (commit, path) => git('show', `${commit}:${path}`).toString();

const fileOf = (commit, path = '') => join(import.meta.dirname, '.cache', commit, path);

export const entryOf = (commit) => fileOf(commit, 'packages/ziggy-js/dist/index.js');

/** Of the commit's own builds, the first: its ES modules. */
const BUILD_CONFIG = `import builds from './tsdown.config.js'; export default builds[0];`;

function build(commit) {
  rmSync(fileOf(commit), { recursive: true, force: true });
  mkdirSync(fileOf(commit), { recursive: true });

  const archive = git('archive', commit, 'packages', 'tooling', 'tsconfig.base.json');
  execFileSync('tar', ['-x'], { cwd: fileOf(commit), input: archive });

  const cwd = fileOf(commit, 'packages/ziggy-js');
  const tsdown = join(createRequire(import.meta.url).resolve('tsdown/package.json'), '../dist/run.mjs');
  writeFileSync(join(cwd, 'modules.config.js'), BUILD_CONFIG);
  const options = ['--config=modules.config.js', '--config-loader=unrun', '--logLevel=error'];
  execFileSync(process.execPath, [tsdown, ...options], { cwd });
}

/** Takes each commit from git's history and builds it, once. */
export function setup() {
  for (const { commit } of RELEASES) if (!existsSync(entryOf(commit))) build(commit);
}
