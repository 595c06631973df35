import { expect } from '@playwright/test';
import { highlighted, link, nav, open } from './support/page-parts.js';
import { test } from './support/test.js';

const titles = (page) => page.locator('article h2');
const language = (page, name) => page.getByRole('button', { name });

async function expectPage(page, { url, heading, menu, name, params }) {
  await expect(page).toHaveURL(url);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading);
  await expect(highlighted(page, 'Main')).toHaveText(menu ? [menu] : []);
  await expect(page.getByRole('complementary').locator('dd')).toHaveText([`"${name}"`, params]);
}

const home = { url: '/', heading: 'Call your routes by name', menu: 'Home', name: 'home', params: '{}' };
const posts = { url: '/posts', heading: 'Posts', menu: 'Posts', name: 'posts.index', params: '{}' };
const post = {
  url: '/posts/menus-that-keep-up',
  heading: 'Menus that keep up',
  menu: 'Posts',
  name: 'posts.show',
  params: '{ post: "menus-that-keep-up" }',
};
const comment = {
  url: '/posts/menus-that-keep-up/comments/12',
  heading: 'Comment 12',
  menu: 'Posts',
  name: 'posts.comments.show',
  params: '{ post: "menus-that-keep-up", comment: "12" }',
};
const archive = {
  url: '/archive',
  heading: 'Archive',
  menu: 'Archive',
  name: 'archive',
  params: '{ year: undefined }',
};
const english = {
  url: '/en/about',
  heading: 'About this blog',
  menu: 'About',
  name: 'about',
  params: '{ locale: "en" }',
};
const french = { ...english, url: '/fr/about', heading: 'À propos de ce blog', params: '{ locale: "fr" }' };
const notFound = (path) => ({
  url: `/${path}`,
  heading: 'Page not found',
  name: 'not-found',
  params: `{ fallbackPlaceholder: "${path}" }`,
});

test('links are relative, as routers want them', async ({ page }, { project }) => {
  await open(page, '/');
  await expect(page.getByRole('banner')).toContainText(`Named Routes ${project.name}`);
  await expect(link(page, 'Posts')).toHaveAttribute('href', '/posts');
  await expect(link(page, post.heading)).toHaveAttribute('href', '/posts/menus-that-keep-up');
});

test('the same menu follows clicks, back and forward, with no page load', async ({ page, record }) => {
  await open(page, '/');
  await expectPage(page, home);
  const menu = await nav(page, 'Main').elementHandle();

  for (const [text, destination] of [
    ['Posts', posts],
    [post.heading, post],
    ['Comment 12', comment],
    ['Archive', archive],
  ]) {
    await link(page, text).click();
    await expectPage(page, destination);
  }
  for (const destination of [comment, post, posts, home]) {
    await page.goBack();
    await expectPage(page, destination);
  }
  for (const destination of [posts, post]) {
    await page.goForward();
    await expectPage(page, destination);
  }

  expect(await menu.evaluate((element) => element.isConnected)).toBe(true);
  expect(record.loads).toBe(1);
});

test('a deep link opens a nested comment', async ({ page }) => {
  await open(page, comment.url);
  await expectPage(page, comment);
  await expect(page.getByRole('blockquote')).toContainText('replaceState as well');
});

test('a slug with # and % survives a click and a reload', async ({ page }) => {
  const awkward = {
    ...post,
    url: '/posts/c%23-and-100%25',
    heading: 'C# and 100%',
    params: '{ post: "c#-and-100%" }',
  };
  await open(page, '/archive');
  await link(page, awkward.heading).click();
  await expectPage(page, awkward);
  await page.reload();
  await expectPage(page, awkward);
});

test('paging keeps the filter, and a new filter starts at the first page', async ({ page }) => {
  await open(page, '/posts?page=3');
  await expect(titles(page)).toHaveText(['Leave it out']);

  await link(nav(page, 'Tags'), 'links').click();
  await expectPage(page, { ...posts, url: '/posts?tag=links', params: '{ tag: "links" }' });
  await expect(highlighted(page, 'Tags')).toHaveText('links');
  await expect(titles(page)).toHaveText(['Pass the whole model', 'C# and 100%', 'The method comes too']);

  await link(page, '2').click();
  await expectPage(page, { ...posts, url: '/posts?tag=links&page=2', params: '{ tag: "links", page: "2" }' });
  await expect(highlighted(page, 'Pages')).toHaveText('2');
  await expect(titles(page)).toHaveText(['Leave it out']);

  await link(page, 'all').click();
  await expectPage(page, posts);
});

test('searching replaces the history entry and keeps the caret', async ({ page }) => {
  await open(page, '/');
  await link(page, 'Posts').click();
  const search = page.getByRole('searchbox');
  await search.pressSequentially('100%');
  await search.press('Home');
  await page.keyboard.type('C# and ');

  await expectPage(page, {
    ...posts,
    // vue-router writes the query again, with + for a space.
    url: /\/posts\?search=C%23(%20|\+)and(%20|\+)100%25$/,
    params: '{ search: "C# and 100%" }',
  });
  await expect(titles(page)).toHaveText(['C# and 100%']);

  await page.goBack();
  await expectPage(page, home);
});

test('the search box follows the URL', async ({ page }) => {
  await open(page, '/posts?search=%3Cb%3Enothing');
  await expect(page.getByRole('searchbox')).toHaveValue('<b>nothing');
  await expect(page.getByRole('complementary')).toContainText('{ search: "<b>nothing" }');
  await expect(page.getByText('No posts match.')).toBeVisible();

  await link(page, 'Posts').click();
  await expect(page.getByRole('searchbox')).toHaveValue('');
});

test('a query of the wrong shape is ignored', async ({ page }) => {
  await open(page, '/posts?page=-4&tag[a]=1&search[]=x');
  await expect(highlighted(page, 'Pages')).toHaveText('1');
  await expect(titles(page)).toHaveCount(3);
});

test('the archive works with and without its optional year', async ({ page }) => {
  await open(page, '/archive');
  await expect(titles(page)).toHaveCount(7);
  await expect(highlighted(page, 'Years')).toHaveText('all');

  await link(page, '2024').click();
  await expectPage(page, { ...archive, url: '/archive/2024', params: '{ year: "2024" }' });
  await expect(highlighted(page, 'Years')).toHaveText('2024');
  await expect(titles(page)).toHaveText(['The method comes too', 'Leave it out']);
});

test('a post shows its request and its form', async ({ page }) => {
  await open(page, post.url);
  await expect(page.getByRole('main').locator('dd')).toHaveText([
    `{ url: "/posts/menus-that-keep-up", method: "put" }`,
    `{ action: "/posts/menus-that-keep-up?_method=DELETE", method: "post" }`,
  ]);
});

test('the language switch changes the default locale', async ({ page }) => {
  await open(page, '/');
  await expect(link(page, 'About')).toHaveAttribute('href', '/en/about');

  await language(page, 'FR').click();
  await expect(link(page, 'About')).toHaveAttribute('href', '/fr/about');
  await expect(page.getByRole('button', { pressed: true })).toHaveText('FR');
  await expectPage(page, home);

  await link(page, 'About').click();
  await expectPage(page, french);
  await language(page, 'EN').click();
  await expectPage(page, english);
  await page.goBack();
  await expectPage(page, french);
});

test('a deep link sets the locale', async ({ page }) => {
  await open(page, french.url);
  await expectPage(page, french);
  await link(page, 'Home').click();
  await expectPage(page, home);
  await expect(link(page, 'About')).toHaveAttribute('href', '/fr/about');
});

test('a page load of an unknown path shows the fallback route', async ({ page, record }) => {
  await open(page, '/');
  await link(page, 'A broken link').click();
  await expectPage(page, notFound('no/such/page'));
  expect(record.loads).toBe(2);
});

test('a click with a modifier key opens a new tab', async ({ page, context }) => {
  await open(page, '/');
  const opened = context.waitForEvent('page');
  await link(page, 'Posts').click({ modifiers: ['ControlOrMeta'] });
  await expectPage(await opened, posts);
  await expectPage(page, home);
});

test('a broken constraint or an unknown model is not found', async ({ page }) => {
  await open(page, '/archive/24');
  await expectPage(page, notFound('archive/24'));

  for (const url of ['/posts/unwritten', '/posts/menus-that-keep-up/comments/5']) {
    await open(page, url);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found');
  }
});
