import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from '../../tooling/programs.js';

const browsers = { 'with the Navigation API': true, 'without the Navigation API': false };

export default defineConfig({
  globalSetup: './support/global-setup.js',
  forbidOnly: true,
  workers: 1,
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: chromiumLaunchOptions },
  projects: [
    ...['vue', 'react', 'svelte'].flatMap((stack) => [
      { name: `${stack} on the server`, testMatch: 'ssr.spec.js', use: { stack } },
      ...Object.entries(browsers).map(([label, navigationApi]) => ({
        name: `${stack} ${label}`,
        testMatch: 'visits.spec.js',
        use: { stack, navigationApi },
      })),
    ]),
    { name: 'breeze', testMatch: 'breeze.spec.js', use: { stack: 'breeze' } },
  ],
});
