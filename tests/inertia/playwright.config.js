import { defineConfig } from '@playwright/test';
import { browserTests } from '../../tooling/playwright.js';

// One project, because each would start a worker and a browser of its own.
export default defineConfig(browserTests, {
  globalSetup: './support/global-setup.js',
  testMatch: '*.spec.js',
});
