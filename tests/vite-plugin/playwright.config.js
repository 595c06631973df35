import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from '../../tooling/programs.js';

export default defineConfig({
  testMatch: '*.spec.js',
  forbidOnly: true,
  workers: 1,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: { launchOptions: chromiumLaunchOptions },
});
