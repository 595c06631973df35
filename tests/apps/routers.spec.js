// What must hold under every router: `route` describes the page that is being rendered.
import { expect } from '@playwright/test';
import { heading, highlighted, link, nav, open } from './support/page-parts.js';
import { test } from './support/test.js';

const home = { path: '', title: 'Call your routes by name', menu: 'Home', name: 'home', params: {} };
const posts = { path: 'posts', title: 'Posts', menu: 'Posts', name: 'posts.index', params: {} };
const postPage = (post, title) => ({
  path: `posts/${post}`,
  title,
  menu: 'Posts',
  name: 'posts.show',
  params: { post },
});
const post = postPage('menus-that-keep-up', 'Menus that keep up');
const nextPost = postPage('pass-the-whole-model', 'Pass the whole model');
const comment = {
  path: `${post.path}/comments/12`,
  title: 'Comment 12',
  menu: 'Posts',
  name: 'posts.comments.show',
  params: { ...post.params, comment: '12' },
};
const about = {
  path: 'en/about',
  title: 'About this blog',
  menu: 'About',
  name: 'about',
  params: { locale: 'en' },
};

const readRenders = (page) => page.evaluate(() => window.probe.renders);
const click = (page, name) => link(page, name).click();

async function expectUrl(page, path) {
  const expected = new URL(path, test.info().project.use.build ? 'http://app/blog/' : 'http://app/');
  // Routers disagree on whether the base alone ends in a slash.
  const trim = ({ pathname, search }) => pathname.replace(/\/$/, '') + search;
  await expect(page).toHaveURL((url) => trim(url) === trim(expected));
}

async function expectPage(page, { path, title, menu, name, params }) {
  await expectUrl(page, path);
  await expect(heading(page)).toHaveText(title);
  await expect(highlighted(page, 'Main')).toHaveText([menu]);
  // A post is in the section of the menu's link, and not the page that it leads to.
  await expect(highlighted(page, 'Main')).toHaveAttribute('aria-current', params.post ? 'true' : 'page');
  const lastMenu = (await readRenders(page)).findLast(({ where }) => where === 'menu');
  expect(lastMenu).toEqual({ where: 'menu', name, params, routerParams: params });
}

/** Holds the post page's loader until the returned function is called. */
async function holdNetwork(page) {
  const release = await page.evaluateHandle(() => {
    const { promise, resolve } = Promise.withResolvers();
    const waiting = Promise.withResolvers();
    Object.defineProperty(window.probe, 'network', {
      configurable: true,
      get: () => (waiting.resolve(), promise),
    });
    return { resolve, waiting: waiting.promise };
  });
  return {
    /** Until a loader waits, and whatever the framework renders meanwhile has been painted. */
    untilWaiting: () =>
      release.evaluate(async ({ waiting }) => {
        await waiting;
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      }),
    release: () => release.evaluate(({ resolve }) => (delete window.probe.network, resolve())),
  };
}

/**
 * Runs in the page, and notes each pair of heading and menu that the DOM holds. Nuxt moves its layout's own route a
 * tick after the page, and ours agrees with it, so there only what is painted counts.
 */
function watchHeadingAndMenu(onlyPainted) {
  window.shown = new Set();
  const text = (selector) => document.querySelector(selector)?.textContent.trim();
  function note() {
    if (text('h1')) window.shown.add(`${text('h1')} under ${text('[aria-label=Main] [aria-current]')}`);
  }
  const observer = new MutationObserver(() => (onlyPainted ? requestAnimationFrame(note) : note()));
  observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
}

test.afterEach('every render agreed with the router', async ({ page, record }) => {
  const renders = await readRenders(page);
  expect(renders.length).toBeGreaterThan(0);
  for (const { where, name, params, routerParams } of renders) {
    expect(params, `route.routeParams in the ${where}`).toEqual(routerParams);
    if (where !== 'menu') expect(name).toBe({ post, comment }[where].name);
  }
  expect(record.loads, 'documents loaded').toBe(1);
});

test('clicks, Back and Forward, with the menu right as each page appears', async ({ page }) => {
  await open(page, './');
  await expectPage(page, home);
  await page.evaluate(watchHeadingAndMenu, test.info().project.name === 'Nuxt');

  async function expectShown(destination) {
    await expectPage(page, destination);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }

  for (const [text, destination] of [
    ['Posts', posts],
    [post.title, post],
    ['Comment 12', comment],
    ['About', about],
  ]) {
    await click(page, text);
    await expectShown(destination);
  }
  for (const destination of [comment, post, posts, home]) {
    await page.goBack();
    await expectShown(destination);
  }
  for (const destination of [posts, post, comment, about]) {
    await page.goForward();
    await expectShown(destination);
  }

  expect(await page.evaluate(() => [...window.shown].sort())).toEqual(
    [home, posts, post, comment, about].map(({ title, menu }) => `${title} under ${menu}`).sort(),
  );
  expect(new Set((await readRenders(page)).map(({ where }) => where))).toEqual(
    new Set(['menu', 'post', 'comment']),
  );
});

test('one page component moves from post to post', async ({ page }) => {
  await open(page, post.path);
  await click(page, 'Next post');
  await expectPage(page, nextPost);
  await expect(link(page, 'Comment 10')).toHaveAttribute(
    'href',
    new RegExp(`/${nextPost.path}/comments/10$`),
  );
  await page.goBack();
  await expectPage(page, post);
});

test('the old page keeps its params while the next one loads', async ({ page }) => {
  await open(page, post.path);
  await expectPage(page, post);
  const network = await holdNetwork(page);
  await click(page, 'Next post');
  await network.untilWaiting();

  await expect(heading(page)).toHaveText(post.title);
  await expect(link(page, 'Comment 12')).toHaveAttribute('href', new RegExp(`/${comment.path}$`));
  await network.release();
  await expectPage(page, nextPost);
});

test('after Back, the address bar is ahead of a slow page, and the menu is not', async ({ page }) => {
  await open(page, post.path);
  await expectPage(page, post);
  await click(page, 'About');
  await expectPage(page, about);
  const network = await holdNetwork(page);
  await page.goBack();
  await network.untilWaiting();

  await expectUrl(page, post.path);
  await expect(heading(page)).toHaveText(about.title);
  await expect(highlighted(page, 'Main')).toHaveText(['About']);
  await network.release();
  await expectPage(page, post);
});

test('a slow page that is given up leaves no trace', async ({ page }) => {
  await open(page, posts.path);
  await expectPage(page, posts);
  const network = await holdNetwork(page);
  await click(page, post.title);
  await network.untilWaiting();
  await click(page, 'About');
  await expectPage(page, about);
  await network.release();
  await expectPage(page, about);
});

test('the query follows the router', async ({ page }) => {
  await open(page, 'posts?tag=queries&keep=1');
  await expect(highlighted(page, 'Tags')).toHaveText(['queries']);
  await click(nav(page, 'Tags'), 'links');
  await expectPage(page, { ...posts, path: 'posts?tag=links&keep=1' });
  await expect(highlighted(page, 'Tags')).toHaveText(['links']);
  await page.goBack();
  await expect(highlighted(page, 'Tags')).toHaveText(['queries']);
});

test('the About page starts the app, also with a query that no prerender saw', async ({ page }) => {
  await open(page, `${about.path}?from=mail`);
  await expectPage(page, { ...about, path: `${about.path}?from=mail` });
  await click(page, 'Posts');
  await expectPage(page, posts);
});
