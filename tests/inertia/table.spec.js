import { expect } from '@playwright/test';
import { watchPage } from '../apps/support/watch-page.js';
import { visit } from './support/in-the-page.js';
import { button, link } from './support/page-parts.js';
import { account, home, post, posts, teams } from './support/pages.js';
import {
  carriesTable,
  ourBytes,
  responseTo,
  responseToVisit,
  tableInUse,
  visitCarriesTable,
} from './support/table.js';
import { EXAMPLE } from './support/sites.js';
import { describeEach, STACKS, test } from './support/test.js';

const clickCarriesTable = async (page, name) =>
  carriesTable(await responseTo(page, () => button(page, name).click()));

const expectMember = (page, root) =>
  expect(link(page, 'Account')).toHaveAttribute('href', root + account.path);
const expectGuest = (page) => expect(button(page, 'Log in')).toBeVisible();

/** These change the session behind the page's back. */
const logInElsewhere = (page, root, team = 'acme') => sendElsewhere(page, `${root}/login`, 'POST', { team });
const logOutElsewhere = (page, root) => sendElsewhere(page, `${root}/logout`, 'DELETE');

async function sendElsewhere(page, url, method, form) {
  const { value } = (await page.context().cookies()).find(({ name }) => name === 'XSRF-TOKEN');
  const headers = { 'X-XSRF-TOKEN': decodeURIComponent(value) };
  const response = await page.request.fetch(url, { method, form, headers, maxRedirects: 0 });
  expect(response.status()).toBe(302);
}

const prefetch = (page, url) =>
  page.evaluate(
    (url) => new Promise((resolve) => window.probe.router.prefetch(url, { onPrefetched: () => resolve() })),
    url,
  );

describeEach(['Inertia 3', 'Inertia 2'], STACKS, () => {
  test('a visit carries at most 400 bytes of ours, and the routes stay compiled, also on Back and Forward', async ({
    page,
    open,
    root,
    expectPage,
  }) => {
    await open(root);
    expect(await tableInUse(page)).toBe(1);

    for (const { path } of [posts, post('hello')]) {
      expect(ourBytes(await responseToVisit(page, root + path))).toBeLessThanOrEqual(400);
      expect(await tableInUse(page)).toBe(1);
    }
    for (const [move, destination] of [
      ['goBack', posts],
      ['goForward', post('hello')],
    ]) {
      await page[move]();
      await expectPage(destination);
      expect(await tableInUse(page)).toBe(1);
    }
    expect(await visitCarriesTable(page, root)).toBe(false);
  });

  test('the table comes once after a login, a logout and a deploy, and not for other defaults', async ({
    page,
    open,
    root,
    record,
  }) => {
    await open(root);
    expect(await clickCarriesTable(page, 'Log in')).toBe(true);
    await expectMember(page, root);

    await logInElsewhere(page, root, 'other');
    expect(await visitCarriesTable(page, root)).toBe(false);
    await expect(link(page, 'Account')).toHaveAttribute('href', `${root}/other/account`);

    expect(await clickCarriesTable(page, 'Log out')).toBe(true);
    await expectGuest(page);
    expect(await visitCarriesTable(page, root)).toBe(false);

    await page.context().addCookies([{ name: 'deployed', value: '1', url: new URL(root).origin }]);
    expect(await visitCarriesTable(page, root)).toBe(true);
    expect(await page.evaluate(() => window.probe.route('inertia.news'))).toBe(`${root}/news`);
    expect(await visitCarriesTable(page, root)).toBe(false);
    expect(record.loads).toBe(1);
  });

  test('Back restores an entry’s own table, also after a reload, and a visit corrects it', async ({
    page,
    open,
    root,
    expectPage,
  }) => {
    await open(root);
    await logInElsewhere(page, root);
    await page.evaluate(visit, [root + posts.path]);
    await open(page.url());
    await expectMember(page, root);

    await page.goBack();
    await expectPage(home);
    await expectGuest(page);
    expect(await page.evaluate(() => window.probe.route.has('inertia.member.logout'))).toBe(false);

    expect(await visitCarriesTable(page, root + posts.path)).toBe(true);
    await expectMember(page, root);
  });

  test('a partial reload brings the table only when it differs', async ({ page, open, root, expectPage }) => {
    const reload = (options = { only: ['slugs'] }) =>
      visitCarriesTable(page, root + posts.path, { ...options, preserveState: true });
    await open(root + posts.path);
    expect([await reload(), await reload({ except: ['status'] })]).toEqual([false, false]);

    await logInElsewhere(page, root);
    expect([await reload(), await reload()]).toEqual([true, false]);
    await expectMember(page, root);

    // Inertia now lists both keys, and holds only the member's table.
    await logOutElsewhere(page, root);
    await reload();
    await expectGuest(page);
    await page.evaluate(visit, [root]);
    await expectPage(home);
    await expectGuest(page);
  });

  test('a partial reload that is redirected to another page keeps the table', async ({
    page,
    open,
    root,
    expectPage,
  }) => {
    await open(root + posts.path);
    const form = { method: 'post', data: { title: 'Fresh' }, only: ['slugs'] };
    expect(await visitCarriesTable(page, root + posts.path, form)).toBe(false);
    await expectPage(post('fresh'));
  });

  test('a prefetch carries no table, and its page works though a login overtook it', async ({
    page,
    open,
    root,
    expectPage,
  }) => {
    await open(root);
    expect(carriesTable(await responseTo(page, () => prefetch(page, root + posts.path)))).toBe(false);
    await link(page, 'Posts').click();
    await expectPage(posts);

    // Answered for a guest, and delivered to a member's page, from which Inertia cannot fill in the guest's table.
    const answered = new Promise((resolve) =>
      page.route(root + teams.path, async (route) => resolve({ route, response: await route.fetch() }), {
        times: 1,
      }),
    );
    const prefetched = prefetch(page, root + teams.path);
    const { route, response } = await answered;
    await button(page, 'Log in').click();
    await expectMember(page, root);
    await route.fulfill({ response });
    await prefetched;

    await page.evaluate((url) => window.probe.router.visit(url), root + teams.path);
    await expectPage(teams);
    await expectGuest(page);

    expect(await visitCarriesTable(page, root)).toBe(true);
    await expectMember(page, root);
  });

  test('each tab gets a changed table once', async ({ page, open, root }) => {
    await open(root);
    const other = await page.context().newPage();
    const otherRecord = watchPage(other);
    await open(root, other);

    expect(await clickCarriesTable(other, 'Log in')).toBe(true);
    expect(await visitCarriesTable(other, root)).toBe(false);
    await other.close();
    expect(otherRecord.problems).toEqual([]);

    await expectGuest(page);
    expect([await visitCarriesTable(page, root), await visitCarriesTable(page, root)]).toEqual([true, false]);
    await expectMember(page, root);
  });
});

describeEach(['Inertia 2, no once props'], STACKS, () => {
  test('every visit brings the table, and the routes stay compiled until it differs', async ({
    page,
    open,
    root,
    expectPage,
  }) => {
    await open(root);
    expect(await tableInUse(page)).toBe(1);

    expect(await visitCarriesTable(page, root + posts.path)).toBe(true);
    await expectPage(posts);
    expect(await visitCarriesTable(page, root + posts.path, { only: ['slugs'] })).toBe(false);
    expect(await tableInUse(page)).toBe(1);

    await button(page, 'Log in').click();
    await expectMember(page, root);
    expect(await tableInUse(page)).toBe(2);
  });
});

describeEach(['Inertia 3, no table in the props'], STACKS, () => {
  test('the routes are the bundle’s, and the url and the defaults the server’s', async ({
    page,
    open,
    root,
    expectPage,
  }) => {
    await open(root + post('hello').path);
    await expectPage(post('hello'));
    expect(carriesTable(await page.evaluate(() => history.state.page))).toBe(false);
    await expect(link(page, 'Teams')).toHaveAttribute('href', `${root}/teams`);

    expect(await clickCarriesTable(page, 'Log in')).toBe(false);
    await expect(link(page, 'Teams')).toHaveAttribute('href', `${root}/teams/acme`);
  });
});

describeEach([EXAMPLE], STACKS, () => {
  test('a guest is sent no table, and has the bundle’s with the request’s defaults', async ({
    page,
    open,
    root,
  }) => {
    await open(root);
    expect(carriesTable(await page.evaluate(() => history.state.page))).toBe(false);
    await expect(link(page, 'Teams')).toHaveJSProperty('href', `${root}/teams`);

    expect(await clickCarriesTable(page, 'Log in')).toBe(true);
    await expectMember(page, root);
    expect(await clickCarriesTable(page, 'Log out')).toBe(false);
    await expectGuest(page);
  });
});
