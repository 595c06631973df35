import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { freePort, waitForOutput } from '../../tooling/servers.js';
import { commitAll, publishInto, ROOT } from '../package/support/repository.js';
import { shellIn, userEnvironment } from '../package/support/shell.js';

// Each test continues with the app that the one before it left.
test.describe.configure({ mode: 'serial' });

let scratch, app, run, repository;
const servers = [];

/** The commands of the first shell block in a document. */
function firstCommands(document) {
  const [, block] = /^```sh\n(.*?)^```/ms.exec(readFileSync(join(ROOT, document), 'utf8'));
  return block.replace(/ +#.*/g, '').trim().split('\n');
}

function edit(file, pattern, replacement) {
  const text = readFileSync(join(app, file), 'utf8');
  expect(text).toMatch(pattern);
  writeFileSync(join(app, file), text.replace(pattern, replacement));
}

async function serve(program, args, env, isReady) {
  const server = spawn(program, args, { cwd: app, env: { ...userEnvironment(), ...env } });
  servers.push(server);
  await waitForOutput(server, isReady);
}

async function serveLaravel(env) {
  const address = `127.0.0.1:${await freePort()}`;
  await serve('php', ['-S', address, '-t', 'public'], env, /started/);
  return `http://${address}`;
}

test.beforeAll(async () => {
  scratch = mkdtempSync(join(tmpdir(), 'ziggy-breeze-'));
  app = join(scratch, 'app');
  run = shellIn(app, { ...userEnvironment(), COMPOSER_NO_INTERACTION: '1', INERTIA_SSR_ENABLED: 'false' });
  ({ repository } = await publishInto(scratch));

  await shellIn(scratch)(
    'composer',
    'create-project',
    'laravel/laravel:^12.0',
    'app',
    '--no-install',
    '--no-scripts',
    '-n',
  );
  // A real app has a composer.lock, which makes each later command a partial update.
  await run('composer', 'config', 'lock', 'true');
  await run('composer', 'config', 'optimize-autoloader', 'false');
  await run('composer', 'run', 'post-root-package-install');
  await run('composer', 'require', '--dev', 'laravel/breeze:^2.4');
  await run('composer', 'run', 'post-create-project-cmd');
  await run('php', 'artisan', 'db:seed');
  await run('php', 'artisan', 'breeze:install', 'vue', '--typescript', '--ssr', '--no-interaction');

  // With a later Vue, Inertia 2 renders "[object Promise]" on the server, whichever Ziggy the app has.
  await run('npm', 'install', '--save-exact', 'vue@3.5.43', '@vue/server-renderer@3.5.43');
  // The browser is to reach no other host.
  edit('resources/views/app.blade.php', /^.*fonts\.bunny\.net.*\n/gm, '');
  await commitAll(app);
});

test.afterAll(() => {
  for (const server of servers) server.kill();
  rmSync(scratch, { recursive: true, force: true });
});

test("the README's commands switch the app", async () => {
  const commands = firstCommands('README.md');
  expect(firstCommands('docs/migrating.md')).toEqual(commands);
  expect(await run('composer', 'show', '--name-only')).toContain('tightenco/ziggy');

  for (const command of commands) {
    await run(
      ...command.split(' ').map((word) => word.replace('<repository-url>', pathToFileURL(repository))),
    );
  }

  expect(await run('composer', 'show', '--name-only')).not.toContain('tightenco/ziggy');
  await run('git', 'add', '--all');
  expect((await run('git', 'diff', '--cached', '--name-only')).split('\n')).toEqual([
    'composer.json',
    'composer.lock',
    'config/ziggy.php',
    'package-lock.json',
    'package.json',
    'resources/js/app.ts',
    'resources/js/ssr.ts',
    'tsconfig.json',
  ]);
  expect(await run('php', 'artisan', 'ziggy:install')).toBe('Nothing to change.');
});

test('vue-tsc passes, and Vite builds the client and the server', async () => {
  for (const built of ['public/build', 'bootstrap/ssr']) rmSync(join(app, built), { recursive: true });

  expect(await run('npm', 'run', 'build')).toContain('vue-tsc && vite build && vite build --ssr');
  expect(readFileSync(join(app, 'bootstrap/ssr/ssr.js'), 'utf8')).toContain('from "ziggy-js"');
});

test('a user logs in on a page that the server rendered', async ({ page }) => {
  const env = { INERTIA_SSR_URL: `http://127.0.0.1:${await freePort()}` };
  const onLoopback = new URL('listen-on-loopback.js', import.meta.url).href;
  await serve(process.execPath, ['--import', onLoopback, 'bootstrap/ssr/ssr.js'], env, /server started/);
  const origin = await serveLaravel(env);

  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

  const response = await page.goto(`${origin}/login`);
  expect(await response.text()).toContain(`href="${origin}/forgot-password"`);
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);

  await page.getByLabel('Email').fill('test@example.com');
  await page.getByLabel('Password').fill('password');
  await page.getByRole('button', { name: 'Log in' }).click();

  await expect(page.getByText("You're logged in!")).toBeVisible();
  await expect(page.getByRole('link', { name: 'Dashboard' })).toHaveClass(/border-indigo-400/);
  expect(await page.evaluate(() => window.route.current())).toBe('dashboard');
  expect(errors).toEqual([]);
});

test("Breeze's own tests pass with no node_modules and no build", async () => {
  renameSync(join(app, 'node_modules'), join(scratch, 'node_modules'));
  renameSync(join(app, 'public/build'), join(scratch, 'build'));
  edit('tests/TestCase.php', /\/\/$/m, 'function setUp(): void { parent::setUp(); $this->withoutVite(); }');

  expect(await run('vendor/bin/phpunit', '--colors=never')).toMatch(/OK \(2\d tests/);
});

test('a deploy with no node_modules and no dev packages serves route()', async ({ page }) => {
  renameSync(join(scratch, 'build'), join(app, 'public/build'));
  await run('composer', 'install', '--no-dev');
  await run('php', 'artisan', 'optimize');
  const origin = await serveLaravel();

  await page.goto(`${origin}/login`);

  await expect(page.getByRole('button', { name: 'Log in' })).toBeVisible();
  expect(await page.evaluate(() => window.route('profile.edit'))).toBe(`${origin}/profile`);
});
