import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import laravel from 'laravel-vite-plugin';
import { createServer } from 'vite';
import ziggy from 'ziggy-js/vite';
import { startLaravelApp } from './support/laravel-app.js';

// laravel-vite-plugin refuses to start a dev server in CI.
process.env.LARAVEL_BYPASS_ENV_CHECK = '1';

const addedRoute = "<?php Route::get('live/added', fn () => 'The new route answers')->name('live.added');";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  app: async ({}, use) => {
    const app = await startLaravelApp('live-page');
    await use(app);
    await app.stop();
  },
  startVite: async ({ app }, use) => {
    let server;
    await use(async ({ refresh = false, ...options } = {}) => {
      const input = ['resources/js/imported.js', 'resources/js/global.js'];
      const hotFile = join(app.root, 'public/hot');
      server = await createServer({
        root: app.root,
        configFile: false,
        logLevel: 'silent',
        cacheDir: '.vite',
        server: { host: '127.0.0.1', port: 0 },
        plugins: [
          laravel({ input, hotFile, refresh: refresh && [join(app.root, 'routes/**')] }),
          ziggy(options),
        ],
      });
      await server.listen();
    });
    await server?.close();
  },
});

const link = (page, name) => page.getByRole('link', { name });
const overlay = (page) => page.locator('vite-error-overlay');

async function open(page, url) {
  const connected = page.waitForEvent('console', (message) => message.text() === '[vite] connected.');
  await page.goto(url);
  await connected;
  await expect(link(page, 'live.tag')).toBeVisible();
}

for (const [title, path, refresh] of [
  ['imports the routes file', 'imported', false],
  ['imports the routes file, and that laravel-vite-plugin refreshes', 'imported', true],
  ['uses @routes', 'global', false],
]) {
  test(`a new route works in an open page that ${title}`, async ({ page, app, startVite }) => {
    await startVite({ refresh });
    await open(page, `${app.url}/live/${path}`);
    await expect(link(page, 'live.added')).toHaveCount(0);

    app.write('routes/added.local.php', addedRoute);
    await link(page, 'live.added').click();
    await expect(page.getByText('The new route answers')).toBeVisible();
    expect(app.read('resources/js/ziggy.d.ts')).toContain('"live.added": [];');
  });
}

test("a model's new key and a new filter reach the open page", async ({ page, app, startVite }) => {
  await startVite();
  await open(page, `${app.url}/live/imported`);
  await expect(link(page, 'live.tag')).toHaveAttribute('href', `${app.url}/live/tags/by-slug`);

  app.write('app/Models/Tag.php', app.read('app/Models/Tag.php').replace("'slug'", "'code'"));
  await expect(link(page, 'live.tag')).toHaveAttribute('href', `${app.url}/live/tags/by-code`);

  app.write('routes/added.local.php', addedRoute);
  app.write('config/ziggy.php', "<?php return ['except' => ['live.tag']];");
  await expect(page.getByRole('link')).toHaveText(['live.added']);
});

test('a broken route file shows in the page until it is mended', async ({ page, app, startVite }) => {
  await startVite();
  await open(page, `${app.url}/live/imported`);
  const lastGood = app.read('resources/js/ziggy.js');

  app.write('routes/added.local.php', '<?php Route::get(');
  await expect(overlay(page).locator('.message-body')).toContainText(
    /added\.local\.php line 1[^]*Unclosed '\('/,
  );
  expect(app.read('resources/js/ziggy.js')).toBe(lastGood);

  // The routes are now as they were, so no file changes to close the overlay.
  app.write('routes/added.local.php', '<?php');
  await expect(overlay(page)).toHaveCount(0);

  app.write('routes/added.local.php', addedRoute);
  await expect(link(page, 'live.added')).toBeVisible();
});

test('a page opened after a failure shows it, and a reload tries again', async ({ page, app, startVite }) => {
  // Only artisan fails, and in a file that is not watched.
  const artisan = app.read('artisan');
  app.write('artisan', '<?php echo "The container is not running."; exit(1);');
  await startVite();
  await open(page, `${app.url}/live/global`);
  await expect(overlay(page).locator('.message-body')).toContainText('The container is not running.');

  app.write('artisan', artisan);
  await page.reload();
  await expect(() => expect(app.read('resources/js/ziggy.js')).toContain('live.tag')).toPass();
  await expect(overlay(page)).toHaveCount(0);
});

test('with `prune`, an open page gets a route as soon as its code names it', async ({
  page,
  app,
  startVite,
}) => {
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await startVite({ prune: true });
  await open(page, `${app.url}/live/imported`);
  const routesModule = async () =>
    (await page.request.get(`${app.read('public/hot')}/resources/js/ziggy.js`)).text();
  expect(await routesModule()).not.toContain('posts.index');

  const file = 'resources/js/imported.js';
  app.write(file, `${app.read(file)}document.title = createRoute(Ziggy)('posts.index');`);
  await expect(page).toHaveTitle(`${app.url}/posts`);
  expect(await routesModule()).not.toContain('posts.destroy');
  expect(errors).toEqual([]);
});
