import { test as base, expect } from '@playwright/test';
import { recordFixture } from '../../apps/support/watch-page.js';
import { serverVariable } from './server-variable.js';

/** Runs in the page before any of its scripts. */
function prepareWindow(navigationApi) {
  if (!navigationApi) delete window.navigation;

  // Module scripts have not run yet when parsing ends, so this is the server's own element.
  document.addEventListener('readystatechange', () => (window.serverMenu = document.querySelector('nav')), {
    once: true,
  });
  document.addEventListener('inertia:navigate', () => (window.inertiaStarted = true));
}

export const test = base.extend({
  inertia: [3, { option: true }],
  stack: ['vue', { option: true }],
  navigationApi: [true, { option: true }],

  /** The address of this front end's first page. Every other page is below it. */
  root: ({ inertia, stack }, use) => use(`${process.env[serverVariable(inertia, stack)]}/inertia/${stack}`),

  /** The same, on a Laravel whose SSR server fails. */
  rootWithFailingSsr: ({ inertia, stack }, use) =>
    use(`${process.env[serverVariable(inertia, 'failing')]}/inertia/${stack}`),

  record: recordFixture,

  /** Loads a page and waits for Inertia. Laravel hides a failed server render, so this looks for one. */
  open: async ({ page, navigationApi }, use) => {
    await page.addInitScript(prepareWindow, navigationApi);
    await use(async (url) => {
      await page.goto(url);
      await page.waitForFunction(() => window.inertiaStarted);
      expect(await page.evaluate(() => 'navigation' in window)).toBe(navigationApi);
      expect(await page.evaluate(() => Boolean(window.serverMenu)), 'the page is server-rendered').toBe(true);
    });
  },
});
