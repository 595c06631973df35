import { expect } from '@playwright/test';

export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const highlighted = (page) => page.locator('nav [aria-current]');
export const layoutLocation = (page) => page.locator('#layout-location');
export const firstLocation = (page) => page.locator('#first-location');

/** The menu is still the element that the server sent: it was hydrated, and has never been mounted again. */
export async function expectServerMenu(page) {
  expect(await page.evaluate(() => window.serverMenu === document.querySelector('nav'))).toBe(true);
}
