import { defineConfig } from 'vitest/config';

// Each test starts a compiler, which is slow on a small or busy machine.
export default defineConfig({ test: { testTimeout: 300_000 } });
