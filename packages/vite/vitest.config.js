import { defineConfig } from 'vitest/config';

const test = { testTimeout: 30_000, expect: { poll: { timeout: 10_000 } } };

export default defineConfig({
  test: {
    // Most of their time goes to waiting for watchers and timers.
    maxWorkers: 3,
    projects: [
      { test: { ...test, name: 'Vite' } },
      {
        resolve: { alias: [{ find: /^vite$/, replacement: 'vite-5' }] },
        test: { ...test, name: 'Vite 5', include: ['test/{build,dev-server,links}.test.js'] },
      },
    ],
  },
});
