import { library, withQs, withQsChunk } from '../../tooling/build.js';

const adapters = ['vue', 'react', 'svelte'];

const shared = {
  ...library,
  deps: { alwaysBundle: [/^@ziggy\//], neverBundle: [/^(node:|(vue|react|svelte|vite)(\/|$))/] },
};

export default [
  {
    ...shared,
    ...withQsChunk,
    entry: ['index', 'vite', ...adapters].map((name) => `src/${name}.ts`),
    // An app's `declare module 'ziggy-js'` only takes effect if that module is part of its program.
    outputOptions: {
      ...withQsChunk.outputOptions,
      banner: ({ fileName }) =>
        adapters.some((name) => fileName === `${name}.d.ts`) ? "import './index.js';" : '',
    },
  },
  {
    ...shared,
    ...withQs,
    entry: { route: 'src/classic-script.ts' },
    format: 'iife',
    minify: true,
    dts: false,
  },
];
