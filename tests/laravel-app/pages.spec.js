import { test as base, expect } from '@playwright/test';
import { errors } from './errors.js';

const test = base.extend({ errors });

const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();

async function expectRoute(page, { path, name, params = {}, menu = [], section = [] }) {
  await expect(page).toHaveURL(path);
  await expect(page.locator('#current')).toHaveText(name);
  await expect(page.locator('#params')).toHaveText(JSON.stringify(params));
  await expect(page.locator('[aria-current=page]')).toHaveText(menu);
  await expect(page.locator('[aria-current=true]')).toHaveText(section);
}

/** Presses a form's button, and returns what the browser sent. */
async function submit(page, name) {
  await expect(page.locator('#current')).not.toBeEmpty();
  const sent = page.waitForRequest((request) => request.isNavigationRequest());
  await page.getByRole('button', { name }).click();
  const request = await sent;
  const { pathname, search } = new URL(request.url());
  return `${request.method()} ${pathname}${search}`;
}

test('links lead from the home page to a post by slug and a comment by id', async ({ page }) => {
  await page.goto('/');
  await expectRoute(page, { path: '/', name: 'home', menu: ['Home'] });

  await follow(page, 'Posts');
  await expectRoute(page, { path: '/posts', name: 'posts.index', menu: ['Posts'] });

  await follow(page, 'Model binding');
  const post = {
    path: '/posts/model-binding',
    name: 'posts.show',
    params: { post: 'model-binding' },
    section: ['Posts'],
  };
  await expectRoute(page, post);

  await follow(page, 'And a comment goes by its id.');
  await expectRoute(page, {
    path: '/posts/model-binding/comments/3',
    name: 'posts.comments.show',
    params: { post: 'model-binding', comment: '3' },
    section: ['Posts'],
  });
  await expect(page.locator('blockquote')).toHaveText('And a comment goes by its id.');

  await page.goBack();
  await expectRoute(page, post);
});

test('an optional parameter may be left out', async ({ page }) => {
  await page.goto('/archive');
  await expectRoute(page, { path: '/archive', name: 'archive', menu: ['Archive'] });

  await follow(page, '2024');
  await expectRoute(page, {
    path: '/archive/2024',
    name: 'archive',
    params: { year: '2024' },
    menu: ['Archive'],
  });
  await expect(page.getByRole('listitem')).toHaveText([/Named routes/, /Model binding/]);
});

test("a link takes the URL defaults of the page's request", async ({ page, baseURL }) => {
  await page.goto('/');
  await follow(page, 'About');
  await expectRoute(page, { path: '/en/about', name: 'about', params: { locale: 'en' }, menu: ['About'] });

  await follow(page, 'Français');
  await expect(page.getByRole('link', { name: 'About' })).toHaveAttribute('href', `${baseURL}/fr/about`);
});

test('a path that breaks a constraint is the fallback on both sides', async ({ page, errors }) => {
  const response = await page.goto('/archive/soon');

  expect(response.status()).toBe(404);
  await expectRoute(page, {
    path: '/archive/soon',
    name: 'not-found',
    params: { fallbackPlaceholder: 'archive/soon' },
  });
  expect(errors.splice(0)).toEqual([expect.stringContaining('404')]);
});

test('plain forms from route.form() reach the store, update and destroy actions', async ({ page }) => {
  await page.goto('/posts');
  await page.getByLabel('Title').fill('A draft');
  await page.getByLabel('Text').fill('Soon gone.');
  expect(await submit(page, 'Publish')).toBe('POST /posts');
  await expect(page.getByRole('status')).toHaveText('Post created.');

  await page.getByLabel('Title').fill('</script> "stays" text');
  expect(await submit(page, 'Save')).toBe('POST /posts/a-draft?_method=PUT');
  await expect(page.getByRole('status')).toHaveText('Post updated.');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('</script> "stays" text');

  expect(await submit(page, 'Delete')).toBe('POST /posts/a-draft?_method=DELETE');
  await expect(page.getByRole('status')).toHaveText('Post deleted.');
  expect((await page.request.get('/posts/a-draft')).status()).toBe(404);
});

for (const { mode, path, policy, inlineScripts } of [
  { mode: 'inline mode', path: '/inline-mode', policy: /^script-src 'nonce-\w+';/, inlineScripts: 2 },
  { mode: 'JSON mode', path: '/json-mode', policy: /^script-src 'self';/, inlineScripts: 0 },
  { mode: 'external mode', path: '/', policy: /^script-src 'nonce-\w+';/, inlineScripts: 0 },
]) {
  test(`with ${mode}, two groups are merged under a policy that blocks other scripts`, async ({
    page,
    errors,
    baseURL,
  }) => {
    const response = await page.goto(path);

    expect(response.headers()['content-security-policy']).toMatch(policy);
    await expect(
      page.locator('script:not([src], [type="application/json"], [type="text/plain"])'),
    ).toHaveCount(inlineScripts);
    await expect(page.locator('header a').nth(1)).toHaveAttribute('href', `${baseURL}/posts`);
    await expect(page.locator('header a').last()).toHaveAttribute('href', `${baseURL}/json-mode`);
    expect(errors).toEqual([]);

    await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    });
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    await expect.poll(() => errors.splice(0)).toEqual([expect.stringContaining('Content Security Policy')]);
  });
}

test('a route from a later @routes is current ahead of the fallback', async ({ page }) => {
  await page.goto('/');
  await follow(page, 'JSON mode');
  await expectRoute(page, { path: '/json-mode', name: 'examples.json-mode', menu: ['JSON mode'] });

  await follow(page, 'Posts from 2025');
  await expect(page).toHaveURL('/archive/2025');
});
