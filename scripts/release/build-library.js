import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { root, run } from '../run.js';
import { inTemporaryDirectory, readJson, writeJson } from './files.js';

const DIST = join(root, 'dist');
const STAMP = join(DIST, '.sources');
const ENTRY_PACKAGE = 'packages/ziggy-js';
const NOT_SOURCE = /^(\..*|node_modules|dist|test)$/;

// `npm pack` reads its own result from standard output.
const stdio = ['ignore', 2, 2];

const packages = readdirSync(join(root, 'packages'))
  .map((name) => `packages/${name}`)
  .filter((directory) => existsSync(join(root, directory, 'package.json')));

const manifestOf = (directory) => readJson(join(root, directory, 'package.json'));

function listSources(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .filter((name) => !NOT_SOURCE.test(name))
    .flatMap((name) => listSources(`${path}/${name}`));
}

/** The bundler, and the packages that it bundles. */
export function buildDependencies() {
  const { tsdown } = manifestOf(ENTRY_PACKAGE).devDependencies;
  const { qs } = manifestOf('packages/core').devDependencies;
  const bundled = packages
    .flatMap((directory) => Object.entries(manifestOf(directory).dependencies ?? {}))
    .filter(([, version]) => !version.startsWith('workspace:'));
  return { tsdown, qs, ...Object.fromEntries(bundled) };
}

function bundle(workspace) {
  const cwd = join(workspace, ENTRY_PACKAGE);
  const manifest = createRequire(join(cwd, 'package.json')).resolve('tsdown/package.json');
  const tsdown = join(dirname(manifest), readJson(manifest).bin.tsdown);
  const args = [tsdown, '--config-loader=unrun', '--logLevel=warn', '--out-dir', DIST];
  if (!run(process.execPath, args, { cwd, stdio })) throw new Error('Could not build ziggy-js.');
}

/** In a copy, because bun prepares a package inside node_modules, where a bundler ignores tsconfig.json. */
function bundleWithoutWorkspace(sources) {
  inTemporaryDirectory((copy) => {
    for (const file of sources) cpSync(join(root, file), join(copy, file));
    writeJson(join(copy, 'package.json'), { type: 'module', dependencies: buildDependencies() });

    // The settings of the npm command that started this script are inherited unless they are overruled.
    const overruled = ['--no-global', '--no-dry-run', '--no-package-lock-only', '--no-engine-strict'];
    const lean = ['--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund', '--loglevel=error'];
    if (!run('npm', ['install', '--include=optional', ...overruled, ...lean], { cwd: copy, stdio })) {
      throw new Error(
        'Could not fetch the bundler that builds ziggy-js. Check that npm is installed and can reach its ' +
          'registry, or install the `release` branch, which needs no build.',
      );
    }
    bundle(copy);
  });
}

/** Brings the root's dist/ up to date, and returns its path. npm asks twice in one git install. */
export function buildLibrary() {
  const sources = ['tsconfig.base.json', 'tooling', ...packages].flatMap(listSources);
  const hash = createHash('sha256');
  for (const file of sources) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  const stamp = hash.digest('hex');
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp) return DIST;

  rmSync(DIST, { recursive: true, force: true });
  if (existsSync(join(root, ENTRY_PACKAGE, 'node_modules/tsdown'))) bundle(root);
  else bundleWithoutWorkspace(sources);
  writeFileSync(STAMP, stamp);
  return DIST;
}
