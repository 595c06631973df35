import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';

const app = new URL('../../../apps/laravel/', import.meta.url);
const stops = [];

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

/** Runs a program in the app, and resolves with the match once it has printed `ready`. */
function start(command, args, env, ready) {
  const child = spawn(command, args, { cwd: fileURLToPath(app), env: { ...process.env, ...env } });
  stops.push(() => child.kill());

  return new Promise((resolve, reject) => {
    let output = '';
    const read = (text) => {
      const match = ready.exec((output += text));
      if (match) resolve(match);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject);
    child.on('exit', () => reject(new Error(`${command} ${args.join(' ')} ended early:\n${output}`)));
  });
}

async function startSsrServer() {
  // Inertia's server does not say which port it got, so a free one is found first.
  const { server, url } = await listen();
  await once(server.close(), 'close');
  await start(
    process.execPath,
    ['bootstrap/ssr/ssr.js'],
    { INERTIA_SSR_URL: url, NODE_ENV: 'development' },
    /server started/,
  );
  return url;
}

async function startFailingSsrServer() {
  const { server, url } = await listen((request, response) => response.writeHead(500).end());
  stops.push(() => server.close());
  return url;
}

async function startLaravel(ssrUrl) {
  const env = { APP_KEY: `base64:${randomBytes(32).toString('base64')}`, INERTIA_SSR_URL: ssrUrl };
  const [, url] = await start(
    'php',
    ['-q', '-S', '127.0.0.1:0', '-t', 'public'],
    env,
    /\((http:\S+)\) started/,
  );
  return url;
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

  try {
    process.env.LARAVEL_URL = await startLaravel(await startSsrServer());
    process.env.LARAVEL_WITH_FAILING_SSR_URL = await startLaravel(await startFailingSsrServer());
  } catch (error) {
    stopAll();
    throw error;
  }
  return stopAll;
}
