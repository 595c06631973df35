import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from './programs.js';
import { freePort, waitForOutput } from './servers.js';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Runs Composer, unless `vendor` is newer than composer.json. */
export function installPhpPackages(app) {
  const installed = join(app, 'vendor/composer/installed.json');
  if (modified(installed) > modified(join(app, 'composer.json'))) return;
  execFileSync('composer', ['update', '--no-interaction', '--no-progress', '--no-audit'], {
    cwd: app,
    stdio: 'pipe',
  });
  utimesSync(installed, new Date(), new Date());
}

/** Makes a Laravel app keep all that it writes in `directory`, and tells it where the built route() is. */
export function environmentIn(directory) {
  mkdirSync(join(directory, 'framework/views'), { recursive: true });
  const caches = ['CONFIG', 'EVENTS', 'PACKAGES', 'ROUTES', 'SERVICES'];

  return {
    APP_KEY: `base64:${Buffer.alloc(32, 'k').toString('base64')}`,
    SESSION_DRIVER: 'cookie',
    CACHE_STORE: 'array',
    LARAVEL_STORAGE_PATH: directory,
    ...Object.fromEntries(caches.map((name) => [`APP_${name}_CACHE`, join(directory, `${name}.php`)])),
    ROUTE_SCRIPT: join(import.meta.dirname, '../packages/ziggy-js/dist/route.iife.js'),
  };
}

async function started(child, ready, port) {
  await waitForOutput(child, ready);
  const exited = once(child, 'exit');
  return { url: `http://localhost:${port}`, port, stop: () => (child.kill(), exited) };
}

/** PHP's own server, on the `public` directory of a Laravel app. */
export async function startPhp(app, env) {
  const port = await freePort();
  const settings = ['-d', 'opcache.enable_cli=1', '-d', 'variables_order=EGPCS'];
  const child = spawn('php', [...settings, '-S', `127.0.0.1:${port}`, '-t', 'public'], {
    cwd: app,
    env: { ...process.env, ...env },
  });
  return started(child, /started/, port);
}

/** nginx in front of PHP, with gzip and the common rule that looks for scripts and styles on disk alone. */
export async function startNginx({ directory, root, upstream }) {
  const program = findProgram('nginx') ?? '/usr/sbin/nginx';
  const port = await freePort();
  const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path temp;`,
  );

  writeFileSync(
    join(directory, 'nginx.conf'),
    `daemon off;
    master_process off;
    pid nginx.pid;
    error_log stderr notice;
    events {}
    http {
      ${temporaryPaths.join(' ')}
      access_log off;
      types { application/javascript js; }
      gzip on;
      gzip_comp_level 6;
      gzip_types application/javascript application/json;
      server {
        listen 127.0.0.1:${port};
        root "${root}";
        location ~* \\.(js|css)$ { expires 1y; try_files $uri =404; }
        location / { proxy_set_header Host $http_host; proxy_pass http://127.0.0.1:${upstream.port}; }
      }
    }`,
  );

  // nginx logs its version once it listens.
  return started(spawn(program, ['-p', directory, '-e', 'stderr', '-c', 'nginx.conf']), /nginx\/\d/, port);
}
