import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { freePort, waitForOutput } from '../../../tooling/servers.js';
import { serverVariable } from './server-variable.js';

const STACKS = ['vue', 'react', 'svelte', 'breeze'];

const app = new URL('../../../apps/laravel/', import.meta.url);
const v2 = (path) => fileURLToPath(new URL(`../v2/${path}`, import.meta.url));
const stops = [];

/** Runs a program in the app, and resolves with the match once it has printed `ready`. */
function start(command, args, env, ready) {
  const child = spawn(command, args, { cwd: fileURLToPath(app), env: { ...process.env, ...env } });
  stops.push(() => child.kill());
  return waitForOutput(child, ready);
}

async function startSsrServer(...args) {
  const url = `http://127.0.0.1:${await freePort()}`;
  await start(process.execPath, args, { INERTIA_SSR_URL: url, NODE_ENV: 'development' }, /server started/);
  return url;
}

async function startFailingSsrServer() {
  const server = createServer((request, response) => response.writeHead(500).end()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  stops.push(() => server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

async function startLaravel(site, ssrUrl) {
  const env = { APP_KEY: `base64:${randomBytes(32).toString('base64')}`, INERTIA_SSR_URL: ssrUrl };
  const [, url] = await start(
    'php',
    ['-q', '-S', '127.0.0.1:0', '-t', ...site],
    env,
    /\((http:\S+)\) started/,
  );
  return url;
}

async function serveInertia3(failingSsrUrl) {
  const site = ['public'];
  const url = await startLaravel(site, await startSsrServer('bootstrap/ssr/ssr.js'));
  for (const stack of STACKS) process.env[serverVariable(3, stack)] = url;
  process.env[serverVariable(3, 'failing')] = await startLaravel(site, failingSsrUrl);
}

/** Each of these SSR entries is a server of its own, so each gets a Laravel of its own. */
async function serveInertia2(failingSsrUrl) {
  const site = [v2('dist/public'), v2('laravel/index.php')];
  const preload = new URL('listen-on-loopback.js', import.meta.url).href;
  for (const stack of STACKS) {
    const ssrUrl = await startSsrServer('--import', preload, v2(`dist/ssr/${stack}.js`));
    process.env[serverVariable(2, stack)] = await startLaravel(site, ssrUrl);
  }
  process.env[serverVariable(2, 'failing')] = await startLaravel(site, failingSsrUrl);
}

function stopAll() {
  for (const stop of stops) stop();
}

export default async function globalSetup() {
  for (const [file, command] of [
    ['vendor/autoload.php', 'composer install'],
    ['bootstrap/ssr/ssr.js', 'pnpm build'],
  ]) {
    if (!existsSync(new URL(file, app)))
      throw new Error(`${file} is missing. Run \`${command}\` in apps/laravel.`);
  }
  if (!existsSync(v2('dist/ssr')))
    throw new Error('Inertia 2 is not built. Run `pnpm set-up:v2` in tests/inertia.');

  try {
    const failingSsrUrl = await startFailingSsrServer();
    await serveInertia3(failingSsrUrl);
    await serveInertia2(failingSsrUrl);
  } catch (error) {
    stopAll();
    throw error;
  }
  return stopAll;
}
