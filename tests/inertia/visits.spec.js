import { expect } from '@playwright/test';
import {
  button,
  expectServerMenu,
  firstLocation,
  highlighted,
  layoutLocation,
  link,
} from './support/page-parts.js';
import { test as base } from './support/test.js';

const test = base.extend({
  /** Checks the URL, the layout, and what the page saw in its first render. */
  expectPage: ({ page, root, stack }, use) =>
    use(async ({ path, menu, name, params = '', firstParams = params }) => {
      await expect(page).toHaveURL(root + path);
      await expect(firstLocation(page)).toHaveText(`inertia.${name} stack=${stack} ${firstParams}`);
      await expect(layoutLocation(page)).toHaveText(`inertia.${name} stack=${stack} ${params}`);
      await expect(highlighted(page)).toHaveText(menu);
    }),
});

const home = { path: '', menu: 'Home', name: 'home' };
const teams = { path: '/teams', menu: 'Teams', name: 'teams' };
const posts = { path: '/posts', menu: 'Posts', name: 'posts.index' };
const post = (slug) => ({
  path: `/posts/${encodeURIComponent(slug)}`,
  menu: 'Posts',
  name: 'posts.show',
  params: `post=${slug}`,
});

test.afterEach(({ page }) => expectServerMenu(page));

test('hydration sees the server’s location, and needs no global', async ({
  page,
  open,
  root,
  expectPage,
}) => {
  // Laravel sorts the query, so reading the browser's URL here would be a mismatch.
  await open(`${root}/posts?z=1&a=2`);
  await expectPage({ ...posts, path: '/posts?a=2&z=1', params: 'a=2 z=1' });
  expect(await page.evaluate('[typeof route, typeof Ziggy]')).toEqual(['undefined', 'undefined']);
});

test('the layout and each first render follow Link, back and forward', async ({
  page,
  open,
  root,
  expectPage,
}) => {
  await open(root);
  await expectPage(home);

  for (const [text, destination] of [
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

test('the layout follows a replace visit', async ({ page, open, root, expectPage }) => {
  await open(root);
  await link(page, 'Posts').click();
  await link(page, 'Sort by title').click();
  await expectPage({ ...posts, path: '/posts?sort=title', params: 'sort=title', firstParams: '' });

  await page.goBack();
  await expectPage(home);
});

test('the layout follows router.replace(), which leaves the shared location stale', async ({
  page,
  open,
  root,
  expectPage,
}) => {
  await open(`${root}/posts`);
  await button(page, 'Show as a grid').click();
  await expectPage({ ...posts, path: '/posts?view=grid', params: 'view=grid', firstParams: '' });
  await expect(link(page, 'Sort by title')).toHaveAttribute('href', `${root}/posts?view=grid&sort=title`);
});

test('the layout follows a redirect after a form', async ({ page, open, root, expectPage }) => {
  await open(`${root}/posts`);
  await page.getByLabel('Title').fill('Fresh news');
  await button(page, 'Publish').click();
  await expectPage(post('fresh-news'));
});

test('a Link sends the method of route.request()', async ({ page, open, root, expectPage }) => {
  await open(`${root}/posts/hello`);

  for (const [text, status] of [
    ['Save', 'PUT reached inertia.posts.update'],
    ['Pin', 'PATCH reached inertia.posts.pin'],
    ['Delete', 'DELETE reached inertia.posts.destroy'],
  ]) {
    await button(page, text).click();
    await expect(page.getByRole('status')).toHaveText(status);
  }
  await expectPage(post('hello'));
});

test('a login brings routes and defaults, and a logout drops them, at the same URL', async ({
  page,
  open,
  root,
  expectPage,
}) => {
  await open(root);
  await expect(link(page, 'Teams')).toHaveAttribute('href', `${root}/teams`);
  await expect(link(page, 'Account')).toHaveCount(0);

  await button(page, 'Log in').click();
  await expect(link(page, 'Account')).toHaveAttribute('href', `${root}/acme/account`);
  await expect(link(page, 'Teams')).toHaveAttribute('href', `${root}/teams/acme`);
  await expectPage(home);

  await button(page, 'Log out').click();
  await expect(link(page, 'Account')).toHaveCount(0);
  await expect(link(page, 'Teams')).toHaveAttribute('href', `${root}/teams`);
  await expectPage(home);
});

test('a page that needs the member’s routes gives way at a logout', async ({
  page,
  open,
  root,
  expectPage,
}) => {
  const account = { path: '/acme/account', menu: 'Account', name: 'member.account', params: 'team=acme' };
  await open(root);
  await button(page, 'Log in').click();
  await link(page, 'Account').click();
  await expectPage(account);

  await button(page, 'Log out').click();
  await expectPage(home);
  await expect(link(page, 'Account')).toHaveCount(0);

  // Inertia restores that page with the props it had, so its first render needs their config.
  await page.goBack();
  await expectPage(account);
  await expect(link(page, 'Billing')).toHaveAttribute('href', `${root}/acme/account?tab=billing`);
});

test('a page that builds a link from its params can be left', async ({ page, open, root, expectPage }) => {
  await open(`${root}/posts`);
  await link(page, 'hello').click();
  await expect(link(page, 'Permalink')).toHaveAttribute('href', `${root}/posts/hello`);

  await page.goBack();
  await expectPage(posts);
  await page.goForward();
  await expectPage(post('hello'));
  await link(page, 'Home').click();
  await expectPage(home);
});

test('that page can also be left while the previous one is still downloading', async ({
  page,
  open,
  root,
  expectPage,
}) => {
  await open(`${root}/posts`);
  await link(page, 'hello').click();
  await expectPage(post('hello'));

  // After a reload, going back has to fetch the page's code, and the URL changes long before the page does.
  // The clock is stopped so that the download takes the same time on any machine.
  await page.clock.install({ time: '2026-01-01T00:00:00Z' });
  await open(page.url());
  await page.clock.pauseAt('2026-01-01T01:00:00Z');
  const download = new Promise((resolve) => page.route('**/assets/Posts-*.js', resolve));
  await page.goBack();
  const heldRequest = await download;
  await page.clock.runFor(900);
  await expect(link(page, 'Permalink')).toBeVisible();

  await heldRequest.continue();
  await expectPage(posts);
});
