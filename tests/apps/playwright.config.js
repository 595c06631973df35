import { defineConfig } from '@playwright/test';
import { browserTests } from '../../tooling/playwright.js';

/** Served as by `npm start`, in development mode, where the frameworks warn. */
const example = (name, ...specs) => ({ name, testMatch: ['blog.spec.js', 'routers.spec.js', ...specs] });

/** A production build, under a base path. */
const built = (name, build, ...specs) => ({ name, use: { build }, testMatch: ['routers.spec.js', ...specs] });

export default defineConfig(browserTests, {
  globalSetup: './support/global-setup.js',
  testIgnore: ['next/**', 'nuxt/**'],
  projects: [
    example('Vue'),
    example('React'),
    example('Svelte'),
    built('vue-router', 'vue'),
    built('React Router', 'react'),
    built('TanStack Router', 'tanstack'),
    built('SvelteKit', 'svelte', 'server.spec.js'),
    built('Nuxt', 'nuxt', 'server.spec.js'),
    built('Next.js', 'next', 'server.spec.js'),
    { name: 'no router', use: { build: 'no-router' }, testMatch: 'no-router.spec.js' },
    { name: 'npm start', testMatch: 'start.spec.js' },
  ],
});
