import { library } from '../../tooling/build.js';
import { coreBuild, splitCoreBuild } from '../core/bundling/options.js';

const adapters = ['vue', 'react', 'svelte'];

const shared = {
  ...library,
  deps: { alwaysBundle: [/^@ziggy\//], neverBundle: [/^(node:|(vue|react|svelte|vite)(\/|$))/] },
};

/** An app's `declare module 'ziggy-js'` only takes effect if that module is part of its program. */
const importMainDeclarations = {
  name: 'import-main-declarations',
  generateBundle(_options, bundle) {
    for (const name of adapters) bundle[`${name}.d.ts`].code += "\nimport './index.js';\n";
  },
};

export default [
  {
    ...shared,
    ...splitCoreBuild,
    entry: ['index', 'vite', ...adapters].map((name) => `src/${name}.ts`),
    plugins: [...splitCoreBuild.plugins, importMainDeclarations],
  },
  {
    ...shared,
    ...coreBuild,
    entry: { route: 'src/classic-script.ts' },
    format: 'iife',
    minify: true,
    dts: false,
  },
];
