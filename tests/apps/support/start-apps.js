import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

/** Runs the script behind `npm start`, or one like it, and reads each app's address from what it prints. */
export async function startApps(path = '../../../scripts/start.js') {
  const script = fileURLToPath(new URL(path, import.meta.url));
  const child = spawn(process.execPath, [script], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const addresses = {};

  async function pressCtrlC() {
    child.kill('SIGINT');
    const [exitCode] = await exited;
    return exitCode;
  }

  for await (const line of createInterface(child.stdout)) {
    const [, name, address] = line.match(/^\s+(\w+)\s+(http:\S+)$/) ?? [];
    if (name) addresses[name] = address;
    if (line.includes('Ctrl-C')) return { addresses, pressCtrlC };
  }
  throw new Error(`${script} ended before it served the apps.`);
}
