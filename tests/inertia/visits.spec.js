import { expect } from '@playwright/test';
import { hurryTimers } from './support/in-the-page.js';
import { button, expectServerMenu, link } from './support/page-parts.js';
import { account, home, post, posts, teams } from './support/pages.js';
import { DOCUMENTED, RELEASED } from './support/sites.js';
import { describeEach, STACKS, test } from './support/test.js';

describeEach([...DOCUMENTED, ...RELEASED], STACKS, visits);

// With a `location`, React and Svelte do not watch the browser.
describeEach(DOCUMENTED, ['vue'], visits, { navigationApi: false });
describeEach(RELEASED, STACKS, visits, { navigationApi: false });

// A page load costs more than several visits, so cases share one as steps.
function visits() {
  test.afterEach(({ page }) => expectServerMenu(page));

  test('from hydration through the history', async ({ page, open, root, expectPage }) => {
    await test.step('hydration sees the server’s location, and needs no global', async () => {
      // Laravel sorts the query, so reading the browser's URL here would be a mismatch.
      await open(`${root}/posts?z=1&a=2`);
      await expectPage({ ...posts, path: '/posts?a=2&z=1', params: 'a=2 z=1' });
      expect(await page.evaluate('[typeof route, typeof Ziggy]')).toEqual(['undefined', 'undefined']);
    });

    await test.step('the layout and each first render follow Link, back and forward', async () => {
      for (const [text, destination] of [
        ['Home', home],
        ['Posts', posts],
        ['C# 100%', post('C# 100%')],
        ['Teams', teams],
      ]) {
        await link(page, text).click();
        await expectPage(destination);
      }
      for (const destination of [post('C# 100%'), posts, home]) {
        await page.goBack();
        await expectPage(destination);
      }
      for (const destination of [posts, post('C# 100%'), teams]) {
        await page.goForward();
        await expectPage(destination);
      }
    });

    await test.step('the layout follows a replace visit', async () => {
      await link(page, 'Posts').click();
      await link(page, 'Sort by title').click();
      await expectPage({ ...posts, path: '/posts?sort=title', params: 'sort=title', firstParams: '' });

      await page.goBack();
      await expectPage(teams);
    });
  });

  test('from the list to a post, and away', async ({ page, open, root, expectPage }) => {
    const grid = { ...posts, path: '/posts?view=grid', params: 'view=grid' };
    const fresh = post('fresh-news');
    await open(`${root}/posts`);

    await test.step('the layout follows router.replace(), which leaves the shared location stale', async () => {
      await button(page, 'Show as a grid').click();
      await expectPage({ ...grid, firstParams: '' });
      await expect(link(page, 'Sort by title')).toHaveJSProperty(
        'href',
        `${root}/posts?view=grid&sort=title`,
      );
    });

    await test.step('the layout follows a redirect after a form', async () => {
      await page.getByLabel('Title').fill('Fresh news');
      await button(page, 'Publish').click();
      await expectPage(fresh);
    });

    await test.step('a page that builds a link from its params can be left by Back', async () => {
      await expect(link(page, 'Permalink')).toHaveJSProperty('href', root + fresh.path);
      await page.goBack();
      await expectPage(grid);
      await page.goForward();
      await expectPage(fresh);
    });

    await test.step('a Link sends the method of route.request()', async () => {
      for (const [text, status] of [
        ['Save', 'PUT reached inertia.posts.update'],
        ['Pin', 'PATCH reached inertia.posts.pin'],
        ['Delete', 'DELETE reached inertia.posts.destroy'],
      ]) {
        await button(page, text).click();
        await expect(page.getByRole('status')).toHaveText(status);
      }
      await expectPage(fresh);
    });

    await test.step('that page can be left by a Link', async () => {
      await link(page, 'Home').click();
      await expectPage(home);
    });
  });

  test('through logins and logouts', async ({ page, open, root, expectPage }) => {
    await open(root);

    await test.step('a login brings routes and defaults, and a logout drops them, at the same URL', async () => {
      await expectPage(home);
      await expect(link(page, 'Teams')).toHaveJSProperty('href', `${root}/teams`);
      await expect(link(page, 'Account')).toHaveCount(0);

      await button(page, 'Log in').click();
      await expect(link(page, 'Account')).toHaveJSProperty('href', `${root}/acme/account`);
      await expect(link(page, 'Teams')).toHaveJSProperty('href', `${root}/teams/acme`);
      await expectPage(home);

      await button(page, 'Log out').click();
      await expect(link(page, 'Account')).toHaveCount(0);
      await expect(link(page, 'Teams')).toHaveJSProperty('href', `${root}/teams`);
      await expectPage(home);
    });

    await test.step('a page that needs the member’s routes gives way at a logout', async () => {
      await button(page, 'Log in').click();
      await link(page, 'Account').click();
      await expectPage(account);

      await button(page, 'Log out').click();
      await expectPage(home);
      await expect(link(page, 'Account')).toHaveCount(0);

      // Inertia restores that page with the props it had, so its first render needs their config.
      await page.goBack();
      await expectPage(account);
      await expect(link(page, 'Billing')).toHaveJSProperty('href', `${root}/acme/account?tab=billing`);
    });
  });

  test('a page can be left while the previous one is still downloading', async ({
    page,
    open,
    root,
    expectPage,
  }) => {
    await open(`${root}/posts`);
    await link(page, 'hello').click();
    await expectPage(post('hello'));

    // After a reload, going back has to fetch the page's code, and the URL changes long before the page does.
    await open(page.url());
    await page.evaluate(hurryTimers);
    const download = new Promise((resolve) => page.route('**/assets/Posts-*.js', resolve));
    await page.goBack();
    const heldRequest = await download;
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await expect(link(page, 'Permalink')).toHaveJSProperty('href', `${root}/posts/hello`);

    await heldRequest.continue();
    await expectPage(posts);
  });
}
