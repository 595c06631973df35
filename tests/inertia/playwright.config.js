import { defineConfig } from '@playwright/test';
import { browserTests } from '../../tooling/playwright.js';

const browsers = { 'with the Navigation API': true, 'without the Navigation API': false };

const projects = [
  ...['vue', 'react', 'svelte'].flatMap((stack) => [
    { name: `${stack} on the server`, testMatch: 'ssr.spec.js', use: { stack } },
    ...Object.entries(browsers).map(([label, navigationApi]) => ({
      name: `${stack} ${label}`,
      testMatch: 'visits.spec.js',
      use: { stack, navigationApi },
    })),
  ]),
  { name: 'breeze', testMatch: 'breeze.spec.js', use: { stack: 'breeze' } },
];

export default defineConfig(browserTests, {
  globalSetup: './support/global-setup.js',
  projects: [3, 2].flatMap((inertia) =>
    projects.map(({ name, testMatch, use }) => ({
      name: `Inertia ${inertia}, ${name}`,
      testMatch,
      use: { ...use, inertia },
    })),
  ),
});
