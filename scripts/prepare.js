// Builds dist/ for the root package. npm runs this in a git install and before it packs.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, runOrExit, withPnpm } from './run.js';

const tsdown = join(root, 'node_modules/tsdown/dist/run.mjs');
// `npm pack` reads its own result from standard output.
const stdio = ['ignore', 2, 2];

if (!existsSync(tsdown)) {
  runOrExit('pnpm', ['install', '--frozen-lockfile', '--ignore-scripts'], { env: withPnpm(), stdio });
}
runOrExit(
  process.execPath,
  [tsdown, '--config-loader=unrun', '--logLevel=warn', '--out-dir', join(root, 'dist')],
  {
    cwd: join(root, 'packages/ziggy-js'),
    stdio,
  },
);
