import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { waitForOutput } from '../../../tooling/servers.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const original = here('../../../apps/laravel');

/** Serves a copy of apps/laravel with a fixture laid over it, so that tests can edit any of its files. */
export async function startLaravelApp(fixture) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ziggy laravel ')));
  const write = (path, content) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  };

  for (const path of [
    'app',
    'artisan',
    'bootstrap/app.php',
    'composer.json',
    'config',
    'public/index.php',
    'resources/views',
    'routes',
  ]) {
    cpSync(join(original, path), join(root, path), {
      recursive: true,
      filter: (file) => !file.endsWith('.local.php'),
    });
  }
  for (const path of ['bootstrap/cache', 'storage/framework/sessions', 'storage/framework/views']) {
    mkdirSync(join(root, path), { recursive: true });
  }
  cpSync(here(`../fixtures/${fixture}`), root, { recursive: true });
  symlinkSync(join(original, 'vendor'), join(root, 'vendor'), 'junction');
  symlinkSync(here('../node_modules'), join(root, 'node_modules'), 'junction');

  const php = spawn('php', ['-d', 'opcache.enable=0', '-S', '127.0.0.1:0', '-t', 'public'], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const [, url] = await waitForOutput(php, /\((http:\/\/127\.0\.0\.1:\d+)\)/);
  write('.env', `APP_URL=${url}\nAPP_KEY=base64:${randomBytes(32).toString('base64')}\n`);

  return {
    root,
    url,
    write,
    read: (path) => readFileSync(join(root, path), 'utf8'),
    async stop() {
      php.kill();
      await once(php, 'exit');
      rmSync(root, { recursive: true, force: true });
    },
  };
}
