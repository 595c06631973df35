import { defineConfig } from '@playwright/test';
import { browserTests } from '../../../tooling/playwright.js';

export default defineConfig(browserTests, { testMatch: 'delivery/*.spec.js', outputDir: 'test-results' });
