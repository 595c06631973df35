// usage: node support/prepare-app.js next|nuxt
// These two apps stand outside the workspace, so that `npm start` does not wait for their packages.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from '../../../scripts/run.js';

const BLOG_FILES = [
  'apps/blog/ziggy.js',
  'apps/blog/ziggy.d.ts',
  'apps/blog/src/posts.ts',
  'tests/apps/support/probe.ts',
];
const OUTPUTS = { next: '.next', nuxt: '.output' };

export const noTelemetry = { NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1' };

/** Runs pnpm, and shows its output only if it fails. */
export async function pnpm(cwd, args, env) {
  const shell = process.platform === 'win32';
  const child = spawn('pnpm', args, { cwd, shell, env: { ...process.env, ...noTelemetry, ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`pnpm ${args.join(' ')} failed in ${cwd}:\n${output}`);
}

/** A copy, because through a link the library would import the workspace's React or Vue. */
export function copyLibrary(app) {
  const library = join(app, 'node_modules/ziggy-js');
  rmSync(library, { recursive: true, force: true });
  for (const path of ['package.json', 'dist']) {
    cpSync(join(root, 'packages/ziggy-js', path), join(library, path), { recursive: true });
  }
  return library;
}

function hashSources(hash, directory) {
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    if (/^(\.|node_modules$|next-env)/.test(entry.name)) continue;
    const path = join(directory, entry.name);
    if (entry.isDirectory()) hashSources(hash, path);
    else hash.update(path).update(readFileSync(path));
  }
  return hash;
}

/** Installs and builds the app, unless it was built from the same sources and library. Returns its folder. */
export async function prepareApp(name) {
  const app = join(root, 'tests/apps', name);
  await pnpm(app, ['install', '--ignore-workspace', '--frozen-lockfile', '--prefer-offline']);
  const library = copyLibrary(app);
  mkdirSync(join(app, 'blog'), { recursive: true });
  for (const file of BLOG_FILES) cpSync(join(root, file), join(app, 'blog', basename(file)));

  const sources = [app, library].reduce(hashSources, createHash('sha256')).digest('hex');
  const stamp = join(app, OUTPUTS[name], 'built-from');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== sources) {
    rmSync(stamp, { force: true });
    await pnpm(app, ['--ignore-workspace', 'run', 'build']);
    writeFileSync(stamp, sources);
  }
  return app;
}

if (process.argv[1] === import.meta.filename) {
  const name = process.argv[2];
  if (!Object.hasOwn(OUTPUTS, name)) throw new Error(`Name an app: ${Object.keys(OUTPUTS).join(' or ')}.`);
  await prepareApp(name);
}
