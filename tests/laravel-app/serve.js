import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, waitForOutput } from '../../tooling/servers.js';

/** Starts the app as `npm run laravel` does, on a database of its own. */
export default async function serve() {
  const directory = mkdtempSync(join(tmpdir(), 'ziggy-blog-'));
  const port = await freePort();
  const server = spawn(process.execPath, [join(import.meta.dirname, '../../scripts/serve-laravel.js')], {
    env: { ...process.env, PORT: port, DB_DATABASE: join(directory, 'blog.sqlite') },
  });
  const exited = once(server, 'exit').then(() => rmSync(directory, { recursive: true }));

  await waitForOutput(server, /Server running/);
  process.env.LARAVEL_URL = `http://127.0.0.1:${port}`;

  return async () => {
    server.kill();
    await exited;
  };
}
