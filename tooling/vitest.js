import { fileURLToPath } from 'node:url';

// The limit only ends a hang. It is generous because suites share a machine.
const timeout = 120_000 * Number(process.env.FUZZ_SCALE ?? 1);

/** Unit tests run on source, so they need no build. */
export const unitTests = {
  resolve: {
    alias: { '@ziggy/core': fileURLToPath(new URL('../packages/core/src/index.ts', import.meta.url)) },
  },
  test: { testTimeout: timeout, hookTimeout: timeout },
};

/** Svelte has one runtime for browsers and one for servers, chosen when modules are resolved. */
export const svelteProjects = (createPlugin, dir) =>
  ['browser', 'server'].map((side) => ({
    plugins: [createPlugin()],
    resolve: {
      ...unitTests.resolve,
      dedupe: ['svelte', '@testing-library/svelte', 'vitest'],
      ...(side === 'browser' && { conditions: ['browser'] }),
    },
    test: {
      ...unitTests.test,
      name: `svelte in a ${side}`,
      dir,
      include: [`${side}.test.js`],
      server: { deps: { inline: [/svelte/] } },
    },
  }));
