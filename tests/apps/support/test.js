import { test as base, expect } from '@playwright/test';
import { watchPage } from './watch-page.js';

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  baseURL: ({}, use, { project }) => use(JSON.parse(process.env.APP_ADDRESSES)[project.name]),

  // The apps run in development mode, so this also catches the frameworks' own warnings.
  record: [
    async ({ page }, use) => {
      const record = watchPage(page);
      await use(record);
      expect(record.problems).toEqual([]);
    },
    { auto: true },
  ],
});
