import { test as base, expect } from '@playwright/test';
import { recordFixture } from '../../apps/support/watch-page.js';
import { describePage, describeStart, prepareWindow, watchAgreement } from './in-the-page.js';
import { EXAMPLE, RELEASED, withFailingSsr } from './sites.js';

export const STACKS = ['vue', 'react', 'svelte'];

const rootOf = (site, stack) => `${JSON.parse(process.env.INERTIA_SITES)[site]}/inertia/${stack}`;

async function newTab(browser, javaScriptEnabled) {
  const context = await browser.newContext({ javaScriptEnabled, viewport: { width: 640, height: 480 } });
  await context.addInitScript(prepareWindow);
  return context.newPage();
}

export const test = base.extend({
  site: [EXAMPLE, { option: true }],
  stack: ['vue', { option: true }],
  navigationApi: [true, { option: true }],

  /** A new context costs more than most of these tests do, and a page load leaves nothing of the last but cookies. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  sharedTabs: [({}, use) => use(new Map()), { scope: 'worker' }],

  page: async ({ browser, sharedTabs, javaScriptEnabled }, use) => {
    const page = sharedTabs.get(javaScriptEnabled) ?? (await newTab(browser, javaScriptEnabled));
    sharedTabs.set(javaScriptEnabled, page);
    await use(page);

    for (const event of ['console', 'pageerror', 'request']) page.removeAllListeners(event);
    await page.unrouteAll();
    await page.context().clearCookies();
  },

  /** The address of this front end's first page. Every other page is below it. */
  root: ({ site, stack }, use) => use(rootOf(site, stack)),

  /** The same, on a Laravel whose SSR server fails. */
  rootWithFailingSsr: ({ site, stack }, use) => use(rootOf(withFailingSsr(site), stack)),

  record: recordFixture,

  /** Checks the URL, the layout, and what the page saw in its first render. */
  expectPage: ({ page, root, stack }, use) =>
    use(async ({ path, menu, name, params = '', firstParams = params }) => {
      const at = (values) => [`inertia.${name} stack=${stack} ${values}`.trim()];
      await expect
        .poll(() => page.evaluate(describePage), { intervals: [20, 40, 80] })
        .toEqual({
          url: root + path,
          first: at(firstParams),
          layout: at(params),
          highlighted: [menu],
          isMenusOwnPage: name !== 'posts.show',
        });
    }),

  /** Loads a page and waits for Inertia. Laravel hides a failed server render, so this looks for one. */
  open: async ({ page, site, stack, root, navigationApi }, use) => {
    if (!navigationApi)
      await page.context().addCookies([{ name: 'navigation-api', value: 'off', url: new URL(root).origin }]);

    await use(async (url, tab = page) => {
      await tab.goto(url);
      const start = await tab.evaluate(describeStart);
      expect(start.navigationApi).toBe(navigationApi);
      expect(start.serverRendered, 'the page is server-rendered').toBe(true);
      // Those set-ups follow the address bar, and hear of a new page just after it is shown.
      if (!RELEASED.includes(site) && stack !== 'breeze') await tab.evaluate(watchAgreement);
    });
  },
});

/** Declares the same tests for each site and front end. */
export function describeEach(sites, stacks, declare, { navigationApi = true } = {}) {
  for (const site of sites) {
    for (const stack of stacks) {
      test.describe(`${site}, ${stack}${navigationApi ? '' : ', without the Navigation API'}`, () => {
        test.use({ site, stack, navigationApi });
        declare();
      });
    }
  }
}
