import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, waitForOutput } from '../../../tooling/servers.js';
import { inApp, inSuite } from './paths.js';
import { EXAMPLE, SITES, withFailingSsr } from './sites.js';

const STACKS = ['vue', 'react', 'svelte', 'breeze'];

const stops = [];

/** Runs a program in the app, and resolves with the match once it has printed `ready`. */
function start(command, args, env, ready) {
  const child = spawn(command, args, { cwd: inApp(), env: { ...process.env, ...env } });
  stops.push(() => child.kill());
  return waitForOutput(child, ready);
}

const startNode = (args, env, ready) =>
  start(process.execPath, args, { NODE_ENV: 'development', ...env }, ready);

async function startExampleSsrServer() {
  const url = `http://127.0.0.1:${await freePort()}`;
  await startNode(['bootstrap/ssr/ssr.js'], { INERTIA_SSR_URL: url }, /server started/);
  return url;
}

async function startSsrServers(inertia) {
  const args = [inSuite('support/serve-ssr.js'), inSuite(`dist/v${inertia}/ssr`)];
  const [, urls] = await startNode(args, {}, /Serving (.+)\n/);
  return JSON.parse(urls);
}

async function startFailingSsrServer() {
  const server = createServer((request, response) => response.writeHead(500).end()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  stops.push(() => server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

/** With a storage folder of its own, because each adapter compiles `@inertia` differently. */
async function startLaravel(site, env) {
  const storage = mkdtempSync(join(tmpdir(), 'ziggy-inertia-'));
  for (const folder of ['views', 'sessions'])
    mkdirSync(join(storage, 'framework', folder), { recursive: true });

  const started = start(
    'php',
    [
      '-d',
      'variables_order=EGPCS',
      '-d',
      'opcache.validate_timestamps=0',
      '-q',
      '-S',
      '127.0.0.1:0',
      '-t',
      ...site,
    ],
    { APP_KEY: `base64:${randomBytes(32).toString('base64')}`, LARAVEL_STORAGE_PATH: storage, ...env },
    /\((http:\S+)\) started/,
  );
  stops.push(() => rmSync(storage, { recursive: true }));
  return (await started)[1];
}

const startExample = (ssrUrl) => startLaravel(['public'], { INERTIA_SSR_URL: ssrUrl });

function startSite(site, ssrUrlOf) {
  const ssrUrls = Object.fromEntries(STACKS.map((stack) => [stack, ssrUrlOf(stack)]));
  return startLaravel([inSuite(`dist/v${site.inertia}/public`), inSuite('laravel/index.php')], {
    SITE: JSON.stringify({ ...site, ssrUrls }),
  });
}

async function startAll() {
  const failing = await startFailingSsrServer();
  const ssrUrls = { 3: await startSsrServers(3), 2: await startSsrServers(2) };
  const urls = {
    [EXAMPLE]: await startExample(await startExampleSsrServer()),
    [withFailingSsr(EXAMPLE)]: await startExample(failing),
    [withFailingSsr('Inertia 2')]: await startSite(SITES['Inertia 2'], () => failing),
  };
  for (const [name, site] of Object.entries(SITES))
    urls[name] = await startSite(site, (stack) => ssrUrls[site.inertia][`${site.setUp}-${stack}`]);
  return urls;
}

function stopAll() {
  for (const stop of stops) stop();
}

export default async function globalSetup() {
  for (const [file, remedy] of [
    [inApp('vendor/autoload.php'), '`composer install` in apps/laravel'],
    [inApp('bootstrap/ssr/ssr.js'), '`pnpm build` in apps/laravel'],
    [inSuite('dist/v2/ssr'), '`pnpm set-up` in tests/inertia'],
  ]) {
    if (!existsSync(file)) throw new Error(`${file} is missing. Run ${remedy}.`);
  }

  try {
    // The workers inherit it.
    process.env.INERTIA_SITES = JSON.stringify(await startAll());
  } catch (error) {
    stopAll();
    throw error;
  }
  return stopAll;
}
