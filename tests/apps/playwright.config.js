import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from '../../tooling/programs.js';

export default defineConfig({
  globalSetup: './support/global-setup.js',
  forbidOnly: true,
  workers: 1,
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: chromiumLaunchOptions },
  projects: [
    ...['Vue', 'React', 'Svelte'].map((name) => ({ name, testMatch: 'blog.spec.js' })),
    { name: 'npm start', testMatch: 'start.spec.js' },
  ],
});
