import { expect } from '@playwright/test';
import { button, highlighted, layoutLocation, link } from './support/page-parts.js';
import { DOCUMENTED } from './support/sites.js';
import { describeEach, test } from './support/test.js';

describeEach(DOCUMENTED, ['breeze'], () => {
  test.describe('with JavaScript off', () => {
    test.use({ javaScriptEnabled: false });

    test('the server takes a URL as the location', async ({ page, root }) => {
      await page.goto(`${root}/profile?from=mail`);
      await expect(highlighted(page)).toHaveText('Profile');
      await expect(link(page, 'Dashboard')).toHaveAttribute('href', `${root}/dashboard`);
    });
  });
});

for (const navigationApi of [true, false]) describeEach(DOCUMENTED, ['breeze'], visits, { navigationApi });

function visits() {
  test('the root entry’s plugin and the global route() work together, and a persistent layout is live', async ({
    page,
    open,
    root,
    record,
  }) => {
    await open(`${root}/dashboard`);
    await expect(highlighted(page)).toHaveText('Dashboard');

    await link(page, 'Profile').click();
    await expect(highlighted(page)).toHaveText('Profile');
    await expect(layoutLocation(page)).toHaveText('breeze.profile.edit');
    expect(await page.evaluate('route().current()')).toBe('breeze.profile.edit');

    await button(page, 'Save').click();
    await expect(page.getByRole('status')).toHaveText('Profile saved');
    await expect(highlighted(page)).toHaveText('Dashboard');
    await expect(layoutLocation(page)).toHaveText('breeze.dashboard');

    await page.goBack();
    await expect(highlighted(page)).toHaveText('Profile');
    await expect(layoutLocation(page)).toHaveText('breeze.profile.edit');
    expect(record.loads).toBe(1);
  });
}
