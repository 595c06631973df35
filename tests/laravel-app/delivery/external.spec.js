// External mode in real set-ups. Every server stands behind nginx, and the app has a catch-all route.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { addressesIn, app, expect, pageAt, recorded, test } from './support.js';

const PAGE = pageAt({ mode: 'external' });
const RED = { names: 'home,red.index', home: '/red/home', global: 'home,red.index red' };
const IMMUTABLE = 'immutable, max-age=31536000, public';

const addressesAt = async (request, url) => addressesIn(await (await request.get(url)).text());

test('the first page fetches the scripts, and a second takes them from the cache', async ({ page }) => {
  const transfers = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ name }) => name.includes('/_ziggy/'))
        .map(({ transferSize }) => transferSize > 0),
    );

  await page.goto(PAGE);
  expect(await recorded(page)).toEqual(RED);
  expect(await transfers()).toEqual([true, true, true]);

  await page.goto(pageAt({ mode: 'external', team: 'pink' }));
  expect(await recorded(page)).toMatchObject({ home: '/pink/home' });
  expect(await transfers()).toEqual([false, false, false]);
});

test('an address sets no cookie and honours the ETag that nginx passes on', async ({ request }) => {
  expect((await request.get(PAGE)).headers()).toHaveProperty('set-cookie');
  expect((await request.get('/absent.js')).status()).toBe(404);

  for (const address of await addressesAt(request, PAGE)) {
    const headers = (await request.get(address)).headers();

    expect(headers).toMatchObject({ 'cache-control': IMMUTABLE, 'content-encoding': 'gzip' });
    expect(headers).not.toHaveProperty('set-cookie');
    expect((await request.get(address, { headers: { 'If-None-Match': headers.etag } })).status()).toBe(304);
  }
});

for (const mode of ['external', 'external-json']) {
  test(`${mode} works under script-src 'self'`, async ({ page }) => {
    const response = await page.goto(pageAt({ mode, policy: "'self'" }));

    expect(response.headers()['content-security-policy']).toBe("script-src 'self'");
    expect(await recorded(page)).toEqual(RED);
  });
}

test('it works in a subfolder', async ({ page, server }) => {
  await page.goto(`/shop${PAGE}`);

  expect(addressesIn(await page.content()).map((address) => address.slice(0, 13))).toEqual(
    Array(3).fill('/shop/_ziggy/'),
  );
  expect(await page.evaluate(`route('home')`)).toBe(`${server.url}/shop/red/home`);
});

test("each tenant's domain gets its own URL", async ({ page, server }) => {
  for (const tenant of ['one', 'two']) {
    const origin = server.url.replace('localhost', `${tenant}.localhost`);
    await page.goto(origin + pageAt({ mode: 'external', policy: "'self'" }));

    expect(await page.evaluate(`route('home')`)).toBe(`${origin}/red/home`);
  }
});

test("another server, with cached routes, answers the first one's addresses", async ({ request, deploy }) => {
  const other = await deploy();
  expect(other.artisan('optimize').status).toBe(0);
  const addresses = await addressesAt(request, PAGE);

  for (const address of addresses) {
    const response = await request.get(other.url + address);

    expect(response.headers()['cache-control']).toBe(IMMUTABLE);
    expect(await response.text()).toBe(await (await request.get(address)).text());
  }
  expect(await addressesAt(request, other.url + PAGE)).toEqual(addresses);
});

test('after a deploy, an old page works with the new routes of its groups', async ({
  page,
  request,
  deploy,
}) => {
  const html = await (await request.get(PAGE)).text();
  const next = await deploy({ NEXT_DEPLOY: 'true' });
  const caching = new Map();
  page.on('response', (response) => caching.set(response.url(), response.headers()['cache-control']));

  await page.route(next.url + PAGE, (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.goto(next.url + PAGE);

  expect(await recorded(page)).toMatchObject({ names: 'home,red.index,red.added', home: '/red/home' });
  expect(addressesIn(html).map((address) => caching.get(next.url + address))).toEqual([
    IMMUTABLE,
    IMMUTABLE,
    'no-store, private',
  ]);
});

for (const { page: kind, options, addresses } of [
  { page: 'the 503 page', options: [], addresses: 2 },
  { page: 'a prerendered page', options: ['--render=errors::503'], addresses: undefined },
]) {
  test(`in maintenance mode, ${kind} has its routes`, async ({ page, deploy, errors }) => {
    const server = await deploy();
    expect(server.artisan('down', ...options).status).toBe(0);

    const response = await page.goto(server.url + PAGE);

    expect(response.status()).toBe(503);
    expect(addressesIn(await response.text())?.length).toBe(addresses);
    expect(await recorded(page)).toMatchObject({ names: 'home', home: '/down/home' });
    expect(errors.splice(0)).toEqual([expect.stringContaining('503')]);
  });
}

test("Octane's worker starts each page afresh, and serves its addresses", async ({ request, server }) => {
  const worker = spawn('php', ['octane.php'], {
    cwd: app,
    env: server.env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const answers = createInterface(worker.stdout)[Symbol.asyncIterator]();
  const get = async (url) => (worker.stdin.write(`${url}\n`), JSON.parse((await answers.next()).value));

  try {
    for (const team of ['red', 'blue']) {
      const origin = `http://${team}.test`;
      const { body } = await get(origin + pageAt({ mode: 'external', team, groups: `shared,${team}` }));

      expect(body).toContain(`{"url":"${origin}","defaults":{"team":"${team}"}`);
      expect(addressesIn(body)).toHaveLength(3);

      for (const address of addressesIn(body)) {
        const script = await get(origin + address);
        expect(script.headers['cache-control']).toEqual([IMMUTABLE]);
        expect(script.body).toBe(await (await request.get(address)).text());
      }

      expect((await get(`${origin}/subclass`)).body).toBe('first');
    }
  } finally {
    worker.stdin.end();
  }
});
