// usage: node scripts/with-workspace.js SCRIPT [ARGUMENT...]
// Installs the workspace and builds the library, then runs SCRIPT in this process, with pnpm on the PATH.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runOrExit, withPnpm } from './run.js';

Object.assign(process.env, withPnpm());
runOrExit('pnpm', ['install', '--frozen-lockfile']);
runOrExit('pnpm', ['exec', 'turbo', 'run', 'build', '--filter=@ziggy/ziggy-js', '--output-logs=errors-only']);

process.argv.splice(1, 2, resolve(process.argv[2]));
await import(pathToFileURL(process.argv[1]).href);
