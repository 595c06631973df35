// Counts the bytes that Chromium receives from one Inertia app, for each way of delivering its routes.
// usage: node bench/wire/run.js, with the library built. Needs PHP, Composer, nginx and Chromium.
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { environmentIn, installPhpPackages, startNginx, startPhp } from '../../tooling/php-servers.js';
import { browserTests } from '../../tooling/playwright.js';
import { makeRoutes } from './routes.js';
import { BASELINE, SET_UPS } from './set-ups.js';

const SIZES = [60, 600];
const VISITS = 10;

const here = import.meta.dirname;
const app = join(here, 'app');

const entry = (client) => `
  import { createInertiaApp, Link, usePage } from '@inertiajs/vue3';
  import { createApp, h } from 'vue';
  ${client}
  const Page = {
    props: ['number'],
    inheritAttrs: false,
    setup: (props) => () => h(Link, { href: link('pages.show', Number(props.number) + 1) }, () => 'Next'),
  };
  createInertiaApp({
    resolve: () => Page,
    setup: ({ el, App, props, plugin }) => createApp(App, props).use(plugin).mount(el),
  });`;

async function serve({ packages, env: choices, client, generates }, size) {
  const directory = mkdtempSync(join(tmpdir(), 'ziggy-wire-'));
  const root = join(directory, 'public');
  mkdirSync(root);
  writeFileSync(join(directory, 'routes.json'), JSON.stringify(makeRoutes(size - 1)));

  const env = {
    ...environmentIn(directory),
    ...choices,
    COMPOSER_VENDOR_DIR: join(here, packages, 'vendor'),
    ROUTES: join(directory, 'routes.json'),
  };
  const php = await startPhp(app, env);
  const nginx = await startNginx({ directory, root, upstream: php });
  const stop = async () => {
    await Promise.all([nginx.stop(), php.stop()]);
    rmSync(directory, { recursive: true });
  };

  try {
    if (generates) {
      const command = [
        'artisan',
        'ziggy:generate',
        relative(app, join(directory, 'ziggy.js')),
        `--url=${nginx.url}`,
      ];
      execFileSync('php', command, { cwd: app, env: { ...process.env, ...env } });
    }
    await build({
      stdin: { contents: entry(client), resolveDir: here },
      alias: { generated: join(directory, 'ziggy.js') },
      outfile: join(root, 'bundle.js'),
      bundle: true,
      minify: true,
      format: 'esm',
    });
  } catch (error) {
    await stop();
    throw error;
  }
  return { url: nginx.url, stop };
}

/** The bytes of each step's responses, with their headers. Each page must first show the right link. */
async function measure(browser, setUp, size) {
  const server = await serve(setUp, size);
  const page = await browser.newPage();

  try {
    const network = await page.context().newCDPSession(page);
    let bytes = 0;
    network.on('Network.loadingFinished', ({ encodedDataLength }) => (bytes += encodedDataLength));
    await network.send('Network.enable');

    const linkTo = (number) => page.locator(`a[href$="/pages/${number}"]`);
    const count = async (lastLink, step) => {
      bytes = 0;
      await step();
      await linkTo(lastLink).waitFor();
      return bytes;
    };

    return [
      await count(2, () => page.goto(`${server.url}/pages/1`)),
      await count(3, () => page.goto(`${server.url}/pages/2`)),
      await count(3 + VISITS, async () => {
        for (let visit = 0; visit < VISITS; visit++) await linkTo(3 + visit).click();
      }),
    ];
  } finally {
    await page.close();
    await server.stop();
  }
}

for (const packages of ['ours', 'tighten']) installPhpPackages(join(here, packages));
const browser = await chromium.launch(browserTests.use.launchOptions);

try {
  const baseline = await measure(browser, BASELINE, SIZES[0]);
  console.log(`Chromium ${browser.version()}, gzip. Bytes beyond the app's own ${baseline.join(', ')}.`);

  for (const size of SIZES) {
    const rows = {};
    for (const [name, setUp] of Object.entries(SET_UPS)) {
      const [first, second, visits] = (await measure(browser, setUp, size)).map(
        (bytes, step) => bytes - baseline[step],
      );
      rows[name] = { 'first page': first, 'second page': second, [`${VISITS} visits`]: visits };
    }
    console.log(`\n${size} routes`);
    console.table(rows);
  }
} finally {
  await browser.close();
}
