// Mounts 5,000 components with a link each, under each Vue plugin, and compares Chromium's CPU time with Tighten's.
// usage: node bench/vue/run.js, with the library built. Needs Chromium.
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { browserTests } from '../../tooling/playwright.js';

const COUNT = 5000;
const WARM_UPS = 2;
const ROUNDS = 9;
const CONTESTANTS = ['ziggy-js-reference', 'ziggy-js', 'ziggy-js/vue'];
const EXPECTED = Array.from({ length: COUNT }, (_, id) => `/posts/1/comments/${id}`);

async function bundle(contestant) {
  const { outputFiles } = await build({
    absWorkingDir: import.meta.dirname,
    entryPoints: ['app.js'],
    alias: { ziggy: contestant },
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** Each contestant has a page of its own, because ours hooks into Vue. Returns a function that times one mount. */
async function open(browser, script, router, row) {
  const page = await browser.newPage();
  await page.route('**', (request) =>
    request.fulfill({ contentType: 'text/html', body: '<div id="app"></div>' }),
  );
  await page.goto('http://127.0.0.1/posts/1');
  await page.addScriptTag({ content: script });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const cpuTime = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value *
    1000;

  return async () => {
    await page.evaluate((args) => globalThis.bench.prepare(...args), [router, row, COUNT]);
    await session.send('HeapProfiler.collectGarbage');
    const start = await cpuTime();
    await page.evaluate('bench.mount()');
    const time = (await cpuTime()) - start;
    assert.equal(await page.evaluate('bench.links().join()'), EXPECTED.join());
    return time;
  };
}

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

const scripts = await Promise.all(CONTESTANTS.map(bundle));
const browser = await chromium.launch(browserTests.use.launchOptions);
console.log("| Each has | Router | Tighten's | ziggy-js | ziggy-js/vue |");
for (const row of ['a link', 'a link from params']) {
  for (const router of ['no router', 'vue-router', 'Inertia']) {
    const mounts = await Promise.all(scripts.map((script) => open(browser, script, router, row)));
    const times = mounts.map(() => []);
    for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
      for (const [index, mount] of mounts.entries()) times[index].push(await mount());
    }
    const [theirs, root, adapter] = times.map((list) => median(list.slice(WARM_UPS)));
    const ratios = [root, adapter].map((time) => (time / theirs).toFixed(2));
    console.log(`| ${row} | ${router} | ${theirs.toFixed(1)} ms | ${ratios.join(' | ')} |`);
    for (const context of browser.contexts()) await context.close();
  }
}
await browser.close();
