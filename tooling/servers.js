import { once } from 'node:events';
import { createServer } from 'node:net';

/** For a server that does not say which port it got. */
export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Resolves with the match once `child` has printed `pattern`. Rejects with its output if it ends first. */
export const waitForOutput = (child, pattern) =>
  new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (text) => {
        const match = pattern.exec((output += text));
        if (match) resolve(match);
      });
    }
    child.on('error', reject);
    child.on('exit', () => reject(new Error(`${child.spawnargs.join(' ')} ended early:\n${output}`)));
  });
