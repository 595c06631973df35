import { defineConfig } from '@playwright/test';
import { browserTests } from '../../tooling/playwright.js';

export default defineConfig(browserTests, {
  globalSetup: './serve.js',
  use: { baseURL: process.env.LARAVEL_URL },
  projects: [
    { name: 'artisan', testMatch: 'route-table.spec.js' },
    { name: 'browser', testMatch: 'pages.spec.js' },
  ],
});
