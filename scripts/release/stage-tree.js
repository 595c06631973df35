import { chmodSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from '../run.js';
import { readJson, writeJson } from './files.js';

const MOST_FILES = 160;
const DEVELOPMENT_KEYS = ['scripts', 'devDependencies', 'packageManager'];

/** Lays out the one tree that is both the npm and the Composer package. Returns its version. */
export function stageTree(tree, dist) {
  const copy = (source, target) =>
    cpSync(source, join(tree, target), {
      recursive: true,
      filter: (path) => !basename(path).startsWith('.'),
    });

  copy(join(root, 'LICENSE'), 'LICENSE');
  copy(join(root, 'packages/laravel/config'), 'config');
  copy(join(root, 'packages/laravel/src'), 'src');
  copy(join(root, 'editor'), 'editor');
  copy(dist, 'dist');
  // Subclasses of Ziggy's BladeRouteGenerator read the script under this name.
  copy(join(dist, 'route.iife.js'), 'dist/route.umd.js');

  const npm = readJson(join(root, 'package.json'));
  for (const key of DEVELOPMENT_KEYS) delete npm[key];
  writeJson(join(tree, 'package.json'), { ...npm, files: ['dist', 'editor'] });
  for (const program of Object.values(npm.bin ?? {})) chmodSync(join(tree, program), 0o755);

  // Composer needs the version in a zip, and ignores it on a branch.
  const composer = readFileSync(join(root, 'composer.json'), 'utf8').replaceAll('packages/laravel/', '');
  writeJson(join(tree, 'composer.json'), { ...JSON.parse(composer), version: npm.version }, 4);

  const files = readdirSync(tree, { recursive: true, withFileTypes: true }).filter((it) => it.isFile());
  if (files.length > MOST_FILES) {
    throw new Error(`The release has ${files.length} files, and may have ${MOST_FILES}.`);
  }
  return npm.version;
}
