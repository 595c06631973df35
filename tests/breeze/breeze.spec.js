import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { commitAll } from '../package/support/repository.js';
import { App, expect, installCommands, test } from './app.js';
import { countBytes } from './bytes.js';
import { STACKS } from './stacks.js';

const GUEST_PAGES = ['/', '/register', '/forgot-password', '/reset-password/a-token', '/login'];
const USER_PAGES = ['/confirm-password', '/profile', '/dashboard'];

/** One Laravel app, which each stack copies. */
let skeleton;

test.beforeAll(async ({ published }) => {
  skeleton = new App(published, 'skeleton');
  await skeleton.create('^12.0', '--dev', 'laravel/breeze:^2.4');
  await skeleton.run('php', 'artisan', 'db:seed');
});

async function installBreeze(app, stack) {
  await app.run('cp', '-RP', `${skeleton.path}/.`, '.');

  // Breeze would install and build at once. That happens below, with the versions that it needs.
  app.write('storage/bin/npm', '#!/bin/sh\n');
  chmodSync(join(app.path, 'storage/bin/npm'), 0o755);
  const path = `PATH=${join(app.path, 'storage/bin')}${delimiter}${app.env.PATH}`;
  await app.run('env', path, 'php', 'artisan', 'breeze:install', stack, '--typescript', '--ssr', '-n');
  await app.run('npm', 'install', '--save-exact', ...STACKS[stack].packages);

  // The browser is to reach no other host.
  app.edit('resources/views/app.blade.php', /^.*fonts\.bunny\.net.*\n/gm, '');
  await commitAll(app.path);
}

/** The steps of the app's `build` script. Its types are checked last, when the generated ones are there. */
async function build(app, { typeChecker }) {
  await app.run('node_modules/.bin/vite', 'build', '--logLevel=warn', '--sourcemap=hidden');
  await app.run('node_modules/.bin/vite', 'build', '--logLevel=warn', '--ssr');
  await app.run(`node_modules/.bin/${typeChecker}`);
}

/** Loads every page from the server, logs in and saves a form. */
async function useEveryPage(page, app) {
  await page.route(/^https:/, (route) => route.fulfill({ body: '' }));
  const origin = await app.serve({ ssr: true });
  const bytes = await countBytes(page, `${origin}/login`, app);

  async function load(path) {
    const html = await (await page.goto(origin + path)).text();
    expect(new URL(page.url()).pathname).toBe(path);
    expect(html, `${path} is rendered on the server`).toMatch(/id="app"[^>]*>(?!<\/div>)</);
    await page.waitForFunction(() => /__vue_app__|__react/.test(Object.keys(document.querySelector('#app'))));
    await expect(page.locator('#app a').first()).toBeVisible();
    return html;
  }

  for (const path of GUEST_PAGES) await load(path);
  await page.getByLabel('Email').fill('test@example.com');
  await page.getByLabel('Password').fill('password');
  await page.getByRole('button', { name: 'Log in' }).click();

  const dashboard = page.getByRole('link', { name: 'Dashboard' });
  await expect(page.getByText("You're logged in!")).toBeVisible();
  await expect(dashboard).toHaveClass(/border-indigo-400/);

  let html;
  for (const path of USER_PAGES) html = await load(path);
  expect(html).toMatch(/<a(?=[^>]*border-indigo-400)[^>]*href="[^"]*\/dashboard"/);

  await page.getByRole('button', { name: 'Test User' }).click();
  await page.getByRole('link', { name: 'Profile' }).click();
  await expect(dashboard).not.toHaveClass(/border-indigo-400/);
  await page.getByRole('button', { name: 'Save' }).first().click();
  await expect(page.getByText('Saved.').first()).toBeVisible();

  return bytes;
}

for (const [name, stack] of Object.entries(STACKS)) {
  // Each test continues with the app that the one before it left.
  test.describe.serial(`Breeze with ${name}`, () => {
    const bytes = {};
    let app;

    test.beforeAll(({ published }) => installBreeze((app = new App(published, name)), name));
    test.afterEach(() => app.stopServers());

    test("the README's commands switch the app", async () => {
      expect(installCommands('docs/migrating.md')).toEqual(installCommands('README.md'));
      expect(app.read('composer.lock')).toContain('"name": "tightenco/ziggy"');

      await app.switchFromZiggy();

      expect(app.read('composer.lock')).not.toContain('"name": "tightenco/ziggy"');
      await app.run('git', 'add', '--all');
      expect((await app.run('git', 'diff', '--cached', '--name-only')).split('\n')).toEqual([
        'composer.json',
        'composer.lock',
        'config/ziggy.php',
        'package-lock.json',
        'package.json',
        ...stack.entries,
        'tsconfig.json',
      ]);
      expect(await app.run('php', 'artisan', 'ziggy:install')).toBe('Nothing to change.');
    });

    test('it builds and works', async ({ page }) => {
      await build(app, stack);
      expect(app.read('bootstrap/ssr/ssr.js')).toContain('from "ziggy-js"');

      bytes.switched = await useEveryPage(page, app);
    });

    test('it does so with `bundle: true` and no @routes', async ({ page }) => {
      for (const edit of stack.toBundle) app.edit(...edit);
      await build(app, stack);

      bytes.bundled = await useEveryPage(page, app);
    });

    // One stack is enough for what PHP alone does.
    if (name === 'vue') {
      test("with the global from @routes, Breeze's tests and a deploy need no node_modules", async ({
        page,
      }) => {
        await app.run('git', 'checkout', 'resources/views');
        app.edit('config/ziggy.php', "'skip-route-function' => true", "'skip-route-function' => false");
        await app.run('mv', 'node_modules', '../node_modules-of-vue');

        expect(await app.run('vendor/bin/phpunit', '--colors=never')).toMatch(/OK \(2\d tests/);

        await app.run('composer', 'install', '--no-dev');
        await app.run('php', 'artisan', 'optimize');
        const origin = await app.serve();
        await page.route('**/build/**/*.js', (route) =>
          route.fulfill({ contentType: 'text/javascript', body: '' }),
        );
        await page.goto(`${origin}/login`);

        expect(await page.evaluate(() => window.route('profile.edit'))).toBe(`${origin}/profile`);
      });
    }

    test('route() is sent once', () => {
      console.log(bytes);

      for (const { firstPage, nextPage } of Object.values(bytes)) {
        // No build of the library is smaller, so a count that misses it fails.
        expect(firstPage).toBeGreaterThan(8_000);
        expect(firstPage).toBeLessThanOrEqual(17_500);
        expect(nextPage).toBeLessThanOrEqual(2_000);
      }
      expect(bytes.switched.nextPage).toBeGreaterThan(0);
    });
  });
}
