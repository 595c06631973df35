import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Each test starts a compiler, which is slow on a small or busy machine.
  test: { testTimeout: 300_000, hookTimeout: 300_000, globalSetup: 'compilers/install.js' },
});
