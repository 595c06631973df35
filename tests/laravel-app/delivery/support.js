import { test as base, expect } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { environmentIn, installPhpPackages, startNginx, startPhp } from '../../../tooling/php-servers.js';
import { errors } from '../errors.js';

export const app = join(import.meta.dirname, 'app');

/** One server of the app. Two of them share only their code and their key. */
async function deploy(changes) {
  const directory = mkdtempSync(join(tmpdir(), 'ziggy-delivery-'));
  const env = {
    ...environmentIn(directory),
    TURBO_SCRIPT: createRequire(import.meta.url).resolve('@hotwired/turbo/dist/turbo.es2017-umd.js'),
    ...changes,
  };
  const php = await startPhp(app, env);
  const nginx = await startNginx({ directory, root: join(app, 'public'), upstream: php });

  return {
    url: nginx.url,
    directory,
    env: { ...process.env, ...env },
    artisan(...args) {
      return spawnSync('php', ['artisan', ...args], { cwd: app, env: this.env, encoding: 'utf8' });
    },
    async stop() {
      await Promise.all([nginx.stop(), php.stop()]);
      rmSync(directory, { recursive: true });
    },
  };
}

export const test = base.extend({
  errors,

  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      installPhpPackages(app);
      const server = await deploy();
      await use(server);
      await server.stop();
    },
    { scope: 'worker', auto: true, timeout: 300_000 },
  ],

  baseURL: ({ server }, use) => use(server.url),

  /** Starts a further server, for a test that changes it. */
  // eslint-disable-next-line no-empty-pattern -- as above
  async deploy({}, use) {
    const servers = [];
    await use(async (changes) => servers[servers.push(await deploy(changes)) - 1]);
    await Promise.all(servers.map((server) => server.stop()));
  },
});

export const pageAt = (query) => `/page?${new URLSearchParams(query)}`;

/** What public/record.js saw as the page's first script. */
export const recorded = (page) => page.evaluate(() => window.recorded);

export const addressesIn = (html) => html.match(/(?<=src=")[^"]*\/_ziggy\/[^"]+/g);

export { expect };
