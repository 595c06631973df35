// The HTML that servers send. Hydrating it is part of routers.spec.js.
import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { heading, highlighted, link } from './support/page-parts.js';
import { test } from './support/test.js';

test.use({ javaScriptEnabled: false });

test('the server renders the menu, the params and the query', async ({ page }) => {
  await page.goto('posts/menus-that-keep-up');
  await expect(highlighted(page, 'Main')).toHaveText(['Posts']);
  await expect(link(page, 'Comment 12')).toHaveAttribute(
    'href',
    '/blog/posts/menus-that-keep-up/comments/12',
  );

  await page.goto('posts?tag=links');
  await expect(highlighted(page, 'Tags')).toHaveText(['links']);
});

test('the build wrote a page with its menu right', async ({ page, app }) => {
  const html = readFileSync(app.prerendered, 'utf8');
  const response = await page.goto('en/about');
  expect(await response.text()).toBe(html);
  await expect(heading(page)).toHaveText('About this blog');
  await expect(highlighted(page, 'Main')).toHaveText(['About']);
});

test('requests at the same time keep their own location', async ({ request }) => {
  const pages = [
    ['menus-that-keep-up', 12],
    ['pass-the-whole-model', 10],
  ];
  const requests = Array.from({ length: 20 }, async (_, index) => {
    const [post, comment] = pages[index % 2];
    const html = await (await request.get(`posts/${post}`)).text();
    expect(html).toContain(`href="/blog/posts/${post}/comments/${comment}"`);
  });
  await Promise.all(requests);
});
