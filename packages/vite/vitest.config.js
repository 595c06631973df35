import { defineConfig } from 'vitest/config';

const test = { testTimeout: 30_000, expect: { poll: { timeout: 10_000 } } };

export default defineConfig({
  test: {
    projects: [
      { test: { ...test, name: 'Vite' } },
      {
        resolve: { alias: [{ find: /^vite$/, replacement: 'vite-5' }] },
        test: { ...test, name: 'Vite 5', include: ['test/{build,dev-server}.test.js'] },
      },
    ],
  },
});
