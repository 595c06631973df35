// An app from 2023: Laravel 10 and Ziggy 1, built first by Vite 4 and then by Laravel Mix 6.
import { App, expect, test } from './app.js';

test.describe.configure({ mode: 'serial' });

let app;

const layout = (script) => `<html><head><link rel="icon" href="data:,">@routes</head>
  <body><div id="app"></div>${script}</body></html>`;

async function expectLink(page) {
  const origin = await app.serve();
  await page.goto(`${origin}/posts/1`);
  await expect(page.locator('#app')).toHaveText(`${origin}/posts/2?tab=a posts.show`);
}

test.beforeAll(async ({ published }) => {
  app = new App(published, 'laravel-10');
  await app.create('^10.0', '--update-no-dev', 'tightenco/ziggy:^1.8');
  app.write('routes/web.php', `<?php Route::view('posts/{post}', 'welcome')->name('posts.show');`);
});

test.afterEach(() => app.stopServers());

test("on Vite 4, with Tighten's package from npm", async ({ page }) => {
  const devDependencies = {
    'laravel-vite-plugin': '^0.7.2',
    vite: '^4.0.0',
    vue: '~3.2.41',
    'ziggy-js': '^1.8.0',
  };
  app.write('package.json', JSON.stringify({ scripts: { build: 'vite build' }, devDependencies }));
  app.write('resources/views/welcome.blade.php', layout(`@vite('resources/js/app.js')`));
  app.write(
    'resources/js/app.js',
    `import { createApp } from 'vue';
    import { ZiggyVue } from 'ziggy-js/dist/vue';

    const render = function () {
      return this.route('posts.show', { post: 2, tab: 'a' }) + ' ' + route().current();
    };
    createApp({ render }).use(ZiggyVue, Ziggy).mount('#app');`,
  );
  await app.run('npm', 'install');

  expect(await app.switchFromZiggy()).toMatch(/'ziggy-js\/global'.*rebuild your assets: npm run build$/s);

  expect(await app.run('npm', 'run', 'build')).toContain('vite v4.');
  await expectLink(page);
});

test('on Laravel Mix 6, with an alias for vendor/tightenco/ziggy', async ({ page }) => {
  await app.run('rm', '-r', 'node_modules', 'package-lock.json', 'config/ziggy.php', 'vite.config.js');
  // Mix does not start on the latest webpack.
  const devDependencies = { 'laravel-mix': '^6.0.49', webpack: '~5.99.0' };
  app.write('package.json', JSON.stringify({ scripts: { prod: 'mix --production' }, devDependencies }));
  // pnpm installs Mix's 700 packages in a part of npm's time. This lays them out as npm does.
  app.write('.npmrc', 'shamefully-hoist=true');
  app.write('pnpm-lock.yaml', '');
  app.write('resources/views/welcome.blade.php', layout(`<script src="{{ mix('js/app.js') }}"></script>`));
  app.write(
    'webpack.mix.js',
    `const mix = require('laravel-mix');
    const path = require('path');

    mix.js('resources/js/app.js', 'public/js').disableNotifications();
    mix.webpackConfig({ resolve: { alias: { ziggy: path.resolve('vendor/tightenco/ziggy/dist') } } });`,
  );
  app.write(
    'resources/js/app.js',
    `import route from 'ziggy';

    document.querySelector('#app').append(route('posts.show', { post: 2, tab: 'a' }), ' ', route().current());`,
  );

  expect(await app.run('php', 'artisan', 'ziggy:install')).toMatch(/rebuild your assets: pnpm run prod$/);

  expect(app.read('webpack.mix.js')).not.toMatch(/path|alias/);
  await app.run('pnpm', 'run', 'prod');
  await expectLink(page);
});
