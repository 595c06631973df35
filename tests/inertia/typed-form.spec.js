import { expect } from '@playwright/test';
import { describeStart } from './support/in-the-page.js';
import { button } from './support/page-parts.js';
import { test } from './support/test.js';

test("the example's typed form shows Laravel's errors, and then is accepted", async ({ page, root }) => {
  // Not `open`, which expects the page to be in the menu.
  await page.goto(`${root}/feedback`);
  expect(await page.evaluate(describeStart)).toMatchObject({ serverRendered: true });

  await button(page, 'Send').click();
  await expect(page.getByText('The topic field is required.')).toBeVisible();

  await page.getByLabel('Topic').selectOption('praise');
  await page.getByLabel('Message').fill('It compiles');
  await page.getByLabel('Stars').fill('5');
  await button(page, 'Send').click();
  await expect(page.getByRole('status')).toHaveText('Thank you for the praise');
});
