import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { preview } from 'vite';
import { root } from '../../../scripts/run.js';
import { freePort, waitForOutput } from '../../../tooling/servers.js';
import { noTelemetry, pnpm, prepareApp } from './prepare-app.js';

const HOST = '127.0.0.1';
const BASE = '/blog/';
const BUILD = ['exec', 'vite', 'build', '--config', join(import.meta.dirname, 'vite.config.js')];

async function serveWithNode(cwd, args, ready) {
  const port = await freePort();
  const origin = `http://${HOST}:${port}`;
  const env = { ...process.env, ...noTelemetry, HOST, PORT: port, ORIGIN: origin };
  const child = spawn(process.execPath, args, { cwd, env });
  const exited = once(child, 'exit');
  await waitForOutput(child, ready);
  return { address: origin + BASE, stop: () => (child.kill('SIGKILL'), exited) };
}

async function buildAndPreview(name, app) {
  const outDir = join(root, 'tests/apps/dist', name);
  await pnpm(join(root, 'tests/apps'), [...BUILD, app, '--base', BASE, '--outDir', outDir, '--emptyOutDir'], {
    APP: app,
  });
  const server = await preview({
    configFile: false,
    base: BASE,
    build: { outDir },
    preview: { host: HOST, port: await freePort() },
  });
  return { address: server.resolvedUrls.local[0], stop: () => server.close() };
}

/** Each builds an app for production and serves it. `prerendered` is the file that it wrote for /en/about. */
export const builds = {
  vue: () => buildAndPreview('vue', join(root, 'apps/vue')),
  react: () => buildAndPreview('react', join(root, 'apps/react')),
  tanstack: () => buildAndPreview('tanstack', join(root, 'tests/apps/tanstack')),
  'no-router': () => buildAndPreview('no-router', join(root, 'tests/apps/no-router')),

  async svelte() {
    const app = join(root, 'apps/svelte');
    await pnpm(app, BUILD, { APP: app, BLOG_BASE: BASE.slice(0, -1) });
    const output = join(app, '.svelte-kit', BASE, 'dist');
    const prerendered = join(output, 'prerendered', BASE, 'en/about.html');
    return { prerendered, ...(await serveWithNode(output, ['index.js'], /Listening/)) };
  },

  async nuxt() {
    const output = join(await prepareApp('nuxt'), '.output');
    const prerendered = join(output, 'public/en/about/index.html');
    return { prerendered, ...(await serveWithNode(output, ['server/index.mjs'], /Listening/)) };
  },

  async next() {
    const app = await prepareApp('next');
    const prerendered = join(app, '.next/server/app/en/about.html');
    const args = ['node_modules/next/dist/bin/next', 'start', '--hostname', HOST];
    return { prerendered, ...(await serveWithNode(app, args, /Ready/)) };
  },
};
