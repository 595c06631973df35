import { defineConfig } from '@playwright/test';
import { browserTests } from '../../tooling/playwright.js';

export default defineConfig(browserTests, { timeout: 900_000 });
