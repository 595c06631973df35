// What the page's own scripts see in each mode, on a full page load.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { expect, pageAt, recorded, test } from './support.js';

const RED = { names: 'home,red.index', home: '/red/home', global: 'home,red.index red' };

for (const mode of ['script', 'json', 'external', 'script,external', 'external,script']) {
  test(`${mode}: a later block's routes are matched in Laravel's order`, async ({ page }) => {
    await page.goto(pageAt({ mode, groups: 'shared,red,blue,numbered' }));

    const names = await page.evaluate(() =>
      ['/items/new', '/items/4', '/items/4/edit', '/items/home'].map(
        (path) => window.route.resolve(path).name,
      ),
    );
    expect(names).toEqual(['numbered.create', '7', 'numbered.tab', 'home']);
  });
}

for (const formatter of ['const', 'rewritten', 'merge']) {
  test(`the custom formatter '${formatter}' works beside the package's own`, async ({ page }) => {
    await page.goto(pageAt({ mode: 'script', formatter }));

    expect(await recorded(page)).toEqual(RED);
  });
}

test('an external block after a custom formatter joins its routes', async ({ page }) => {
  await page.goto(pageAt({ mode: 'script,external', formatter: 'const' }));

  expect(await recorded(page)).toEqual(RED);
});

for (const mode of ['script', 'external']) {
  test(`${mode}: an app may change Ziggy, and its own window.Ziggy does not outrank the page's`, async ({
    page,
  }) => {
    await page.goto(pageAt({ mode }));

    await page.evaluate(
      `Ziggy.defaults.team = 'green'; Object.assign(Ziggy.routes, { added: { uri: 'added' } })`,
    );
    expect(await page.evaluate(`[route('home', {}, false), route('added', {}, false)]`)).toEqual([
      '/green/home',
      '/added',
    ]);

    await page.evaluate(`'use strict'; window.Ziggy = { url: 'https://bundled.test', routes: {} }`);
    expect(await page.evaluate(`[window.Ziggy.url, route('home', {}, false)]`)).toEqual([
      'https://bundled.test',
      '/green/home',
    ]);
  });

  test(`${mode}: markup in a default stays text`, async ({ page }) => {
    const note = `'"></template></script><!--&amp;é`;
    await page.goto(pageAt({ mode, note }));

    expect(await page.evaluate('Ziggy.defaults.note')).toBe(note);
  });

  test(`${mode}: with no script, the page renders and route() says why`, async ({ page, deploy, errors }) => {
    const server = await deploy({ ROUTE_SCRIPT: 'null' });
    const response = await page.goto(server.url + pageAt({ mode }));
    const message =
      /^Ziggy: @routes needs node_modules\S+ to define route\(\)\. Run `php artisan ziggy:install`/;

    expect(response.status()).toBe(200);
    for (const call of [`route('home')`, 'route.current()']) {
      expect(await page.evaluate(`try { ${call} } catch (error) { error.message }`)).toMatch(message);
    }
    expect(errors.splice(0)).toEqual([expect.stringMatching(message)]);
    expect(await page.evaluate('Object.keys(Ziggy.routes)')).toEqual(['home', 'red.index']);
    expect(readFileSync(join(server.directory, 'logs/laravel.log'), 'utf8')).toContain(
      'ERROR: Ziggy: @routes needs',
    );
  });
}

test('the inline scripts alone, run again with no document, put the newer page in force', async ({
  request,
}) => {
  const window = createContext({ URL, URLSearchParams });

  for (const [team, groups, names] of [
    ['red', 'shared,red', 'home,red.index'],
    ['blue', 'shared,blue', 'home,blue.index'],
    ['blue', 'shared', 'home'],
  ]) {
    const html = await (await request.get(pageAt({ mode: 'script', team, groups }))).text();
    for (const [, script] of html.matchAll(/<script type="text\/javascript".*?>(.*?)<\/script>/gs))
      runInContext(script, window);

    expect(runInContext(`[Object.keys(Ziggy.routes), route('home', {}, false)].join(' ')`, window)).toBe(
      `${names} /${team}/home`,
    );
  }
});

test('a part that is added to a finished document adds its routes', async ({ page }) => {
  await page.goto('/late-part');

  expect(await page.evaluate('Object.keys(Ziggy.routes)')).toEqual(['red.index', 'blue.index']);
});
