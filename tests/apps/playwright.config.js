import { defineConfig } from '@playwright/test';
import { browserTests } from '../../tooling/playwright.js';

export default defineConfig(browserTests, {
  globalSetup: './support/global-setup.js',
  projects: [
    ...['Vue', 'React', 'Svelte'].map((name) => ({ name, testMatch: 'blog.spec.js' })),
    { name: 'npm start', testMatch: 'start.spec.js' },
  ],
});
