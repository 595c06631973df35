// Sets up apps/laravel and serves it on loopback. PORT and DB_DATABASE choose the port and the SQLite file.
import { spawn } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from '../tooling/programs.js';
import { fail, root, run } from './run.js';

const app = join(root, 'apps/laravel');

function runInApp(program, ...args) {
  if (!run(program, args, { cwd: app })) fail(`\`${program} ${args.join(' ')}\` failed in ${app}.`);
}

const modified = (path) => statSync(join(app, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (!findProgram('php') || !findProgram('composer')) {
  fail('The Laravel app needs PHP 8.2 or later, with pdo_sqlite, and Composer on the PATH.');
}

if (!existsSync(join(app, 'node_modules/ziggy-js/dist/route.iife.js'))) {
  fail('The library is not built. Run `npm run laravel`, which builds it first.');
}

if (modified('vendor/composer/installed.json') < modified('composer.json')) {
  runInApp('composer', 'update', '--no-interaction', '--no-progress');
}

runInApp('php', 'artisan', 'blog:setup');

// With no port given, artisan takes the first free one from 8000.
const port = process.env.PORT ? [`--port=${process.env.PORT}`] : [];
const server = spawn('php', ['artisan', 'serve', '--host=127.0.0.1', '--no-reload', ...port], {
  cwd: app,
  stdio: 'inherit',
});

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill(signal));
server.on('exit', (code) => process.exit(code ?? 0));
