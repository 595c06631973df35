import { expect } from '@playwright/test';

/** Keeps a live record of a page's warnings and errors, and of how often it loaded a document. */
export function watchPage(page) {
  const record = { problems: [], loads: 0 };
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) record.problems.push(message.text());
  });
  page.on('pageerror', (error) => record.problems.push(String(error)));
  page.on('request', (request) => {
    if (request.isNavigationRequest() && !request.redirectedFrom()) record.loads++;
  });
  return record;
}

/** A fixture that watches every test's page, and fails the test on any problem. */
export const recordFixture = [
  async ({ page }, use) => {
    const record = watchPage(page);
    await use(record);
    expect(record.problems).toEqual([]);
  },
  { auto: true },
];
