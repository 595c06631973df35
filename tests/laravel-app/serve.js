import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Starts the app as `npm run laravel` does, on a database of its own. */
export default async function serve() {
  const directory = mkdtempSync(join(tmpdir(), 'ziggy-blog-'));
  const port = await freePort();
  const server = spawn(process.execPath, [join(import.meta.dirname, '../../scripts/serve-laravel.js')], {
    env: { ...process.env, PORT: port, DB_DATABASE: join(directory, 'blog.sqlite') },
  });
  const exited = once(server, 'exit').then(() => rmSync(directory, { recursive: true }));

  await new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (text) => (output += text).includes('Server running') && resolve());
    }
    exited.then(() => reject(new Error(`The Laravel app did not start:\n${output}`)));
  });

  process.env.LARAVEL_URL = `http://127.0.0.1:${port}`;

  return async () => {
    server.kill();
    await exited;
  };
}
