import { compile } from 'svelte/compiler';
import { svelteProjects, unitTests } from '../../tooling/vitest.js';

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
      { test: { ...unitTests.test, name: 'vue' } },
    ],
  },
};
