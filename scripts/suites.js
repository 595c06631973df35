import { spawnSync } from 'node:child_process';
import { findChromium, findFirefox, findProgram } from '../tooling/programs.js';

const PHP_CHECK = `exit(PHP_VERSION_ID >= 80200 && !array_diff(['dom', 'mbstring', 'pdo_sqlite', 'zip'], get_loaded_extensions()) ? 0 : 1);`;

const chromium = {
  found: !!findChromium(),
  install: 'Chromium (apt install chromium-headless-shell, or set CHROMIUM_PATH)',
};
const firefox = { found: !!findFirefox(), install: 'Firefox (apt install firefox-esr, or set FIREFOX_PATH)' };
const nginx = { found: !!findProgram('nginx'), install: 'nginx (apt install nginx-light)' };
export const php = {
  found: !!findProgram('composer') && spawnSync('php', ['-r', PHP_CHECK]).status === 0,
  install: 'PHP 8.2+ and Composer (apt install composer php-cli php-mbstring php-sqlite3 php-xml php-zip)',
};
const newerPhp = {
  found:
    !!findProgram('micromamba') ||
    spawnSync('php', ['-r', 'exit(PHP_VERSION_ID >= 80300 ? 0 : 1);']).status === 0,
  install: 'PHP 8.3+ (or micromamba, with which the suite fetches it from conda-forge)',
};

export const turbo = (...args) => ['pnpm', 'exec', 'turbo', 'run', ...args, '--concurrency=2', '--continue'];
export const composer = (directory, ...args) => [
  'composer',
  `--working-dir=${directory}`,
  '--no-interaction',
  ...args,
];
const script = (directory, name) => ['pnpm', '--dir', directory, 'run', name];
const onLaravel = (...versions) => composer('packages/laravel', 'test:laravel', '--', ...versions);

/** They run side by side, so none may write where another reads. The slowest come first, to end together. */
export const SUITES = {
  apps: { needs: [chromium], command: script('tests/apps', 'test:browser') },
  breeze: { needs: [php, chromium], command: script('tests/breeze', 'test:browser') },
  unit: { command: turbo('test', '--only') },
  inertia: { needs: [php, chromium], command: script('tests/inertia', 'test:browser') },
  install: { command: script('tests/package', 'test:install') },
  'vite-browser': { needs: [php, chromium], command: script('tests/vite-plugin', 'test:browser') },
  'php-install': { needs: [php], command: composer('packages/laravel', 'test:install') },
  blade: { needs: [php, chromium, nginx], command: script('tests/laravel-app', 'test:php-browser') },
  'older-laravel': { needs: [php], command: onLaravel('10', '11') },
  'types-artisan': { needs: [php], command: script('tests/types', 'test:php') },
  'laravel-13': { needs: [php, newerPhp], command: onLaravel('13') },
  firefox: { needs: [firefox], command: script('tests/firefox', 'test:browser') },
  'laravel-router': { needs: [php], command: script('tests/laravel-router', 'test:php') },
  'vite-artisan': { needs: [php], command: script('tests/vite-plugin', 'test:php') },
  php: { needs: [php], command: composer('packages/laravel', 'test') },
  artisan: { needs: [php], command: script('tests/laravel-app', 'test:php') },
  size: { command: script('bench', 'size') },
};
