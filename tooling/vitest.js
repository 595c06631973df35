import { createRequire } from 'node:module';
import { dirname } from 'node:path';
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

/** Takes every `vue` from one package, in its build for bundlers. That has Vapor, and reads its flags from the globals. */
const vueForBundlers = (vue, configUrl) => ({
  name: 'vue-for-bundlers',
  enforce: 'pre',
  resolveId(id, importer) {
    const fileOf = (name, from, file) =>
      `${dirname(createRequire(from).resolve(`${name}/package.json`))}/dist/${file}.esm-bundler.js`;
    const main = fileOf(vue, configUrl, 'vue');
    if (id === 'vue') return main;
    if (id === 'vue/server-renderer') return fileOf('@vue/server-renderer', main, 'server-renderer');
    if (/^@vue\/(runtime|reactivity)/.test(id)) return fileOf(id, importer, id.slice('@vue/'.length));
  },
});

export const vueProject = (vue, configUrl, test) => ({
  plugins: [vueForBundlers(vue, configUrl)],
  resolve: { ...unitTests.resolve, dedupe: ['vitest'] },
  test: {
    ...unitTests.test,
    name: `${vue} for bundlers`,
    server: { deps: { inline: [/esm-bundler|vue-router|@inertiajs\/vue3/] } },
    ...test,
  },
});
