import { expect } from '@playwright/test';
import { test } from './support/test.js';

test('with no router, all three adapters follow pushState, replaceState, Back and Forward', async ({
  page,
}) => {
  const expectMenus = (text) => expect(page.locator('p')).toHaveText([text, text, text]);

  await page.goto('posts');
  await expectMenus('posts.index {}');
  await page.evaluate(() => history.pushState(null, '', '/blog/posts/one'));
  await expectMenus('posts.show {"post":"one"}');
  await page.evaluate(() => history.replaceState(null, '', '?page=2'));
  await expectMenus('posts.show {"post":"one","page":"2"}');
  await page.goBack();
  await expectMenus('posts.index {}');
  await page.goForward();
  await expectMenus('posts.show {"post":"one","page":"2"}');
});
