import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from '../../tooling/programs.js';

export default defineConfig({
  globalSetup: './serve.js',
  forbidOnly: true,
  workers: 1,
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { baseURL: process.env.LARAVEL_URL, launchOptions: chromiumLaunchOptions },
  projects: [
    { name: 'artisan', testMatch: 'route-table.spec.js' },
    { name: 'browser', testMatch: 'pages.spec.js' },
  ],
});
