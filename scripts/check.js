// The linters on all code, and the type checkers on source.
import { runOrExit } from './run.js';

const composer = (...args) =>
  runOrExit('composer', ['--working-dir=packages/laravel', '--no-interaction', ...args]);

runOrExit('pnpm', ['run', 'lint']);
runOrExit('pnpm', ['exec', 'turbo', 'run', 'typecheck', '--concurrency=2', '--continue']);
composer('update', '--no-progress', '--quiet');
composer('lint');
composer('analyse');
