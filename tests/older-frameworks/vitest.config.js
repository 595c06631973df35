import { compile } from 'svelte/compiler';
import { svelteProjects, unitTests, vueProject } from '../../tooling/vitest.js';

// The official plugin for Svelte 4 does not run on this Vite.
const svelte4 = () => ({
  name: 'svelte-4',
  transform: (code, filename, options) =>
    filename.endsWith('.svelte')
      ? compile(code, { filename, generate: options?.ssr ? 'ssr' : 'dom' }).js
      : null,
});

export default {
  test: {
    projects: [
      {
        // `dedupe` resolves these from this package, also for tests and source that live elsewhere.
        resolve: {
          ...unitTests.resolve,
          dedupe: ['react', 'react-dom', 'react-router', '@testing-library/react', 'vitest'],
        },
        test: {
          ...unitTests.test,
          name: 'react',
          env: { REACT_MAJOR: '18' },
          dir: '../../packages/react/test',
        },
      },
      ...svelteProjects(svelte4, '../../packages/svelte/test'),
      vueProject('vue-3.3', import.meta.url, {
        dir: '../../packages/vue/test',
        include: ['every-build/rules.test.js'],
      }),
      vueProject('vue-3.6', import.meta.url, {
        dir: '../../packages/vue/test',
        include: ['every-build/rules.test.js', 'vapor/*.test.js'],
        // Loading this Vue takes longer than its tests do.
        isolate: false,
      }),
      vueProject('vue-3.2', import.meta.url, { include: ['vue-3.2.test.js'] }),
      { test: { ...unitTests.test, name: 'vue 2', include: ['vue-2.test.js'] } },
    ],
  },
};
