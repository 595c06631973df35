import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { launch } from 'puppeteer-core';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { findFirefox } from '../../tooling/programs.js';

let server;
let port;

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/page.js`],
    bundle: true,
    minify: true,
    write: false,
  });
  server = createServer((request, response) => {
    if (!request.headers.host?.endsWith(`app.test:${port}`)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    response.end(`<!doctype html><main></main><script>${outputFiles[0].text}</script>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  port = server.address().port;
});

afterAll(() => server?.close());

/** Our server is the proxy for everything. So it answers for the app's hosts, and Firefox's own requests end there. */
const offlinePrefs = () => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'dom.security.https_first': false,
});

describe.each([
  ['with', true],
  ['without', false],
])('%s the Navigation API', (_, hasNavigation) => {
  let browser;
  let page;

  beforeAll(async () => {
    browser = await launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      timeout: 90_000,
      extraPrefsFirefox: { ...offlinePrefs(), 'dom.navigation.webidl.enabled': hasNavigation },
    });
    [page] = await browser.pages();
  });

  afterAll(() => browser?.close());

  const shown = async () => JSON.parse(await page.$eval('pre', (pre) => pre.textContent));
  const expectRoute = (name, params) => expect.poll(shown, { timeout: 20_000 }).toEqual({ name, params });
  const back = () => page.evaluate(() => history.back());

  beforeEach(async () => {
    await page.goto(`http://app.test:${port}/`);
    expect(await page.evaluate(() => 'navigation' in window)).toBe(hasNavigation);
    await expectRoute('home', {});
  });

  test('current() follows a link, a replaced query and Back', async () => {
    const params = { post: 'C# é', tags: ['a b'] };
    await page.click('#post');
    await expectRoute('posts.show', params);
    expect(await page.evaluate(() => location.pathname + location.search)).toBe(
      '/posts/C%23%20%C3%A9?tags[0]=a%20b',
    );

    await page.click('button');
    await expectRoute('posts.show', { ...params, page: '2' });
    await back();
    await expectRoute('home', {});
  });

  test('a Unicode where decides between two routes', async () => {
    await page.click('#word');
    await expectRoute('word', { word: 'été-лето' });
    await page.click('#other');
    await expectRoute('other', { other: 'été1' });
  });

  test('a | in a path is matched however the browser spells it', async () => {
    await page.click('#either');
    await expectRoute('either', { choice: 'x|y' });
    await page.goto(`http://app.test:${port}/a%7Cb/y%7Cz`);
    await expectRoute('either', { choice: 'y|z' });
  });

  test("a domain route's link loads on the page's port", async () => {
    await Promise.all([page.waitForNavigation(), page.click('#team')]);
    expect(page.url()).toBe(`http://acme.app.test:${port}/home`);
    await expectRoute('team', { team: 'acme' });
  });
});
