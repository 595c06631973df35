// usage: npm test [-- SUITE ...]
// A suite whose programs are missing is skipped. With ZIGGY_NO_SKIP set, that is a failure.
import { spawnSync } from 'node:child_process';
import { findChromium, findProgram } from '../tooling/programs.js';
import { fail, run } from './run.js';

const PHP_CHECK = `exit(PHP_VERSION_ID >= 80200 && !array_diff(['dom', 'mbstring', 'pdo_sqlite', 'zip'], get_loaded_extensions()) ? 0 : 1);`;

const chromium = {
  found: !!findChromium(),
  install: 'Chromium (apt install chromium, or set CHROMIUM_PATH)',
};
const php = {
  found: !!findProgram('composer') && spawnSync('php', ['-r', PHP_CHECK]).status === 0,
  install: 'PHP 8.2+ and Composer (apt install composer php-cli php-mbstring php-sqlite3 php-xml php-zip)',
};

const turbo = (task) => ['pnpm', 'exec', 'turbo', 'run', task, '--concurrency=2', '--continue'];
const script = (directory, name) => ['pnpm', '--dir', directory, 'run', name];
const composer = (directory, ...args) => [
  'composer',
  `--working-dir=${directory}`,
  '--no-interaction',
  ...args,
];

const SUITES = {
  unit: { command: turbo('test') },
  size: { command: script('bench', 'size') },
  install: { command: script('tests/package', 'test:install') },
  apps: { needs: [chromium], command: script('tests/apps', 'test:browser') },
  php: { needs: [php], command: composer('packages/laravel', 'test') },
  'older-laravel': { needs: [php], command: composer('packages/laravel', 'test:laravel', '--', '10', '11') },
  'php-install': { needs: [php], command: composer('packages/laravel', 'test:install') },
  'laravel-router': { needs: [php], command: script('tests/laravel-router', 'test:php') },
  artisan: { needs: [php], command: script('tests/laravel-app', 'test:php') },
  'vite-artisan': { needs: [php], command: script('tests/vite-plugin', 'test:php') },
  blade: { needs: [php, chromium], command: script('tests/laravel-app', 'test:php-browser') },
  'vite-browser': { needs: [php, chromium], command: script('tests/vite-plugin', 'test:browser') },
  inertia: { needs: [php, chromium], command: script('tests/inertia', 'test:browser') },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) fail(`There is no suite '${unknown}'. Choose from: ${Object.keys(SUITES).join(', ')}.`);

const execute = ([program, ...args]) => run(program, args);

const setUp = [[...turbo('build'), '--output-logs=errors-only']];
if (php.found && names.some((name) => SUITES[name].needs?.includes(php))) {
  setUp.push(
    ...['packages/laravel', 'apps/laravel'].map((directory) =>
      composer(directory, 'update', '--no-progress'),
    ),
  );
}
if (!setUp.every(execute)) process.exit(1);

const results = names.map((name) => {
  const { needs = [], command } = SUITES[name];
  const missing = needs.filter(({ found }) => !found).map(({ install }) => install);
  if (missing.length) return { name, status: 'skipped', note: `Install ${missing.join(' and ')}.` };

  console.log(`\n=== ${name} ===\n`);
  return { name, status: execute(command) ? 'passed' : 'failed', note: '' };
});

const count = (wanted) => results.filter(({ status }) => status === wanted).length;

console.log('\nSuites:');
for (const { name, status, note } of results)
  console.log(`  ${status.padEnd(8)}${name.padEnd(16)}${note}`.trimEnd());
console.log(`\n${count('passed')} passed, ${count('failed')} failed, ${count('skipped')} skipped`);
process.exitCode = count('failed') || (process.env.ZIGGY_NO_SKIP && count('skipped')) ? 1 : 0;
