export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const nav = (page, name) => page.getByRole('navigation', { name });
export const highlighted = (page, name) => nav(page, name).locator('[aria-current]');
export const heading = (page) => page.getByRole('heading', { level: 1 });

/** Opens a page, and waits until its app has started. Before that, a click would load a document. */
export async function open(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => window.probe.renders.length);
}
