// `@routes` in a Livewire component: inside its root element, after it, and in `@assets`.
import { expect, test } from './support.js';

const names = () => Object.keys(window.route.config.routes).join();

for (const mode of ['script', 'json', 'external']) {
  test(`${mode}: a component's routes outlast an update, and follow a visit and Back`, async ({
    page,
    deploy,
  }) => {
    // Only then does Livewire count a component's root elements.
    const server = await deploy({ APP_DEBUG: 'true' });

    for (const [place, expected] of Object.entries({
      inside: 'home,digits',
      after: 'digits',
      assets: 'digits',
    })) {
      const response = await page.goto(`${server.url}/component?mode=${mode}&place=${place}`);
      expect(response.status(), place).toBe(200);

      await page.getByRole('button', { name: 'Count: 0' }).click();
      await expect(page.getByRole('button', { name: 'Count: 1' })).toBeVisible();
      expect(await page.evaluate(names), place).toBe(expected);
      // Its pattern has a backslash and a `$1`.
      expect(await page.evaluate(`route.resolve(route('digits', '42$1')).params`), place).toEqual({
        number: '42$1',
      });

      await page.getByRole('link', { name: 'Next' }).click();
      await expect(page).toHaveTitle('blue');
      await expect.poll(() => page.evaluate(names), place).toBe('home,blue.index');

      await page.goBack();
      await expect.poll(() => page.evaluate(names), place).toBe(expected);
    }
  });
}
