// `open` fails a test as soon as the page on screen and `route` disagree.
import { expect } from '@playwright/test';
import { visit } from './support/in-the-page.js';
import { link } from './support/page-parts.js';
import { home, post, posts } from './support/pages.js';
import { describeEach, STACKS, test } from './support/test.js';

/** Renders the page on screen again, with no visit. */
const renderAgain = (page) => page.evaluate(() => window.probe.router.flash('renders', Math.random()));

describeEach(['Inertia 3', 'Inertia 2'], STACKS, () => {
  test('a page that stays mounted gets its params and its props together', async ({
    page,
    open,
    root,
    expectPage,
  }) => {
    const stillMounted = (slug) => ({ ...post(slug), firstParams: 'post=one' });
    await open(`${root}/posts/one`);

    await page.evaluate(visit, [`${root}/posts/two`, { preserveState: true, replace: true }]);
    await expectPage(stillMounted('two'));

    await page.evaluate((url) => {
      window.probe.router.replace({
        url,
        props: (props) => ({ ...props, slug: 'three' }),
        preserveState: true,
      });
    }, `${root}/posts/three`);
    await expectPage(stillMounted('three'));
  });

  test('a client-side visit may bring another page, with none of the shared props', async ({
    page,
    open,
    root,
    expectPage,
  }) => {
    await open(`${root}/posts/hello`);
    await page.evaluate(
      (url) => window.probe.router.replace({ url, component: 'Plain', props: { title: 'Home' } }),
      new URL(root).pathname,
    );
    await expectPage(home);
  });

  test('the old page keeps its params until a view transition swaps it', async ({
    page,
    open,
    root,
    expectPage,
  }) => {
    await open(`${root}/posts/hello`);
    await page.evaluate((url) => {
      const start = document.startViewTransition.bind(document);
      const held = new Promise((resolve) => (window.releaseTransition = resolve));
      document.startViewTransition = (swap) => start(() => held.then(swap));
      window.probe.router.visit(url, { viewTransition: true });
    }, `${root}/posts`);

    await expect(page).toHaveURL(`${root}/posts`);
    await renderAgain(page);
    await expect(link(page, 'Permalink')).toHaveAttribute('href', `${root}/posts/hello`);

    await page.evaluate(() => window.releaseTransition());
    await expectPage(posts);
  });

  test('the old page keeps its params while Back downloads the other', async ({
    page,
    open,
    root,
    expectPage,
  }) => {
    await open(`${root}/posts`);
    await page.evaluate(visit, [`${root}/posts/hello`]);
    await open(page.url());

    const download = new Promise((resolve) => page.route('**/assets/Posts-*.js', resolve));
    await page.goBack();
    const heldRequest = await download;
    await renderAgain(page);
    await expect(link(page, 'Permalink')).toHaveAttribute('href', `${root}/posts/hello`);

    await heldRequest.continue();
    await expectPage(posts);
  });
});

describeEach(['Inertia 3'], STACKS, () => {
  test('an instant visit shows its page at its URL, before the response', async ({
    page,
    open,
    root,
    expectPage,
  }) => {
    await open(`${root}/posts`);
    const request = new Promise((resolve) => page.route(`${root}/posts/hello`, resolve));
    await page.evaluate(
      (url) => window.probe.router.visit(url, { component: 'Post', pageProps: { slug: 'hello' } }),
      `${root}/posts/hello`,
    );
    await expectPage(post('hello'));

    const response = page.waitForResponse(`${root}/posts/hello`);
    await (await request).continue();
    expect((await (await response).json()).props).not.toHaveProperty('ziggyTable');
    await expectPage(post('hello'));
  });
});
