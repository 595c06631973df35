import { test as base } from '@playwright/test';
import { recordFixture } from './watch-page.js';

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  baseURL: ({}, use, { project }) => use(JSON.parse(process.env.APP_ADDRESSES)[project.name]),

  // The apps run in development mode, so this also catches the frameworks' own warnings.
  record: recordFixture,
});
