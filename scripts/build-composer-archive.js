// Zips the Laravel package with the built route() inside: build-composer-archive.js [directory]
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { findProgram } from '../tooling/programs.js';
import { fail, root, run } from './run.js';

const output = resolve(process.argv[2] ?? join(root, 'packages/laravel/dist'));

const contents = {
  LICENSE: 'LICENSE',
  config: 'packages/laravel/config',
  src: 'packages/laravel/src',
  'dist/route.iife.js': 'packages/ziggy-js/dist/route.iife.js',
  'dist/qs-LICENSE.md': 'packages/ziggy-js/dist/qs-LICENSE.md',
};

const read = (path) => readFileSync(join(root, path), 'utf8');

if (!existsSync(join(root, contents['dist/route.iife.js']))) {
  fail('The library is not built. Run `npm run archive`, which builds it first.');
}

if (!findProgram('composer')) fail('Composer makes the archive: install it first.');

const { version } = JSON.parse(read('package.json'));
const manifest = { ...JSON.parse(read('composer.json').replaceAll('packages/laravel/', '')), version };
const name = `ziggy-laravel-${version}`;
const stage = mkdtempSync(join(tmpdir(), 'ziggy-archive-'));

try {
  for (const [target, source] of Object.entries(contents)) {
    cpSync(join(root, source), join(stage, target), { recursive: true });
  }
  writeFileSync(join(stage, 'composer.json'), `${JSON.stringify(manifest, null, 4)}\n`);

  // The arguments hold no path, so the shell that Windows needs for composer.bat has nothing to misread.
  if (run('composer', ['archive', '--format=zip', `--file=${name}`, '--quiet', '-n'], { cwd: stage })) {
    cpSync(join(stage, `${name}.zip`), join(output, `${name}.zip`));
    console.log(join(output, `${name}.zip`));
  } else {
    console.error('Composer failed.');
    process.exitCode = 1;
  }
} finally {
  rmSync(stage, { recursive: true, force: true });
}
