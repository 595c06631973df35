import { expect } from '@playwright/test';

/** A fixture: what the browser complained of. A test takes out what it expects, and the rest fails it. */
export const errors = [
  async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(errors);
    expect(errors).toEqual([]);
  },
  { auto: true },
];
