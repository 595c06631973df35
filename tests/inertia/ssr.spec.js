import { expect } from '@playwright/test';
import { button, firstLocation, highlighted, layoutLocation, link } from './support/page-parts.js';
import { DOCUMENTED, EXAMPLE, RELEASED } from './support/sites.js';
import { describeEach, STACKS, test } from './support/test.js';

/** A bundled table has no host. */
const guestsRoot = (site, root) => (site === EXAMPLE ? new URL(root).pathname : root);

describeEach([...DOCUMENTED, ...RELEASED], STACKS, () => {
  test.describe('with JavaScript off', () => {
    test.use({ javaScriptEnabled: false });

    test('the HTML has the links, the highlight and the params', async ({ page, root, stack }) => {
      await page.goto(`${root}/posts?page=2`);
      await expect(highlighted(page)).toHaveText('Posts');
      await expect(layoutLocation(page)).toHaveText(`inertia.posts.index stack=${stack} page=2`);
      await expect(link(page, 'Home')).toHaveJSProperty('href', root);
      await expect(link(page, 'C# 100%')).toHaveJSProperty('href', `${root}/posts/C%23%20100%25`);
      await expect(link(page, 'Sort by title')).toHaveJSProperty('href', `${root}/posts?page=2&sort=title`);

      await link(page, 'Teams').click();
      await expect(highlighted(page)).toHaveText('Teams');
      await expect(firstLocation(page)).toHaveText(`inertia.teams stack=${stack}`);
    });
  });

  test('a member’s routes and defaults do not reach the next visitor', async ({
    page,
    open,
    root,
    request,
    site,
  }) => {
    await open(root);
    await button(page, 'Log in').click();
    await expect(link(page, 'Account')).toBeVisible();

    const forMember = await (await page.request.get(root)).text();
    const forGuest = await (await request.get(root)).text();
    expect(forMember).toContain(`href="${root}/teams/acme"`);
    expect(forMember).toContain(`href="${root}/acme/account"`);
    expect(forGuest).toContain(`href="${guestsRoot(site, root)}/teams"`);
    expect(forGuest).not.toMatch(/acme|inertia\.member/);
  });
});

test.describe('this suite notices', () => {
  describeEach(DOCUMENTED, STACKS, () => {
    test('the wrong major of Inertia', async ({ request, root, rootWithFailingSsr, site }) => {
      // Only Inertia 2 puts the page in an attribute. Node writes it in the first response, and PHP in the second.
      for (const url of [root, rootWithFailingSsr]) {
        const html = await (await request.get(url)).text();
        expect(html).toContain(site === 'Inertia 2' ? 'data-page="{' : 'data-page="app"');
      }
    });

    test('a silent fallback to client rendering', async ({ page, open, rootWithFailingSsr }) => {
      await expect(open(`${rootWithFailingSsr}/posts`)).rejects.toThrow('the page is server-rendered');

      // Nothing else gives it away.
      await expect(highlighted(page)).toHaveText('Posts');
    });

    test('a hydration mismatch', async ({ page, open, root, site, stack, record }) => {
      // Svelte corrects a wrong attribute without a word, and warns only of wrong structure.
      const [right, wrong] =
        stack === 'svelte'
          ? [/<main>.*<\/main>/s, '']
          : [`href="${guestsRoot(site, root)}/teams"`, 'href="/wrong"'];
      await page.route(root, async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, body: (await response.text()).replace(right, wrong) });
      });
      await open(root);

      await expect.poll(() => record.problems.join()).toMatch(/hydrat/i);
      // It may have more to say.
      await page.goto('about:blank');
      record.problems.length = 0;
    });
  });

  test('a page that is shown at another’s location', async ({ page, open, root, record }) => {
    await open(`${root}/posts/hello`);
    await page.locator('h1').evaluate((heading) => (heading.textContent = 'other'));

    await expect.poll(() => record.problems.join()).toContain(`The page 'other' is shown at`);
    await page.goto('about:blank');
    record.problems.length = 0;
  });
});
