import { library } from '../../tooling/build.js';
import { coreBuild, splitCoreBuild } from '../core/bundling/options.js';
import { withSwappableParts } from './bundling/swappable-parts.js';
import { thirdPartyLicenses } from './bundling/third-party-licenses.js';

/** The entries that build on the main one's types. */
const companions = ['vue', 'react', 'svelte', 'global'];
const entries = (...names) => names.map((name) => `src/${name}.ts`);

const shared = {
  ...library,
  // On a busy machine, these warnings would fill the output of a git install.
  checks: { pluginTimings: false },
  deps: {
    alwaysBundle: [/^@ziggy\//],
    neverBundle: [/^(node:|(vue|react|svelte|vite)(\/|$))/],
    onlyBundle: false,
  },
};

/** An app's `declare module 'ziggy-js'` only takes effect if that module is part of its program. */
function importMainDeclarations({ fileName }) {
  const [, name, prefix] = /^(\w+)\.d\.(c?)ts$/.exec(fileName) ?? [];
  return companions.includes(name) ? `import './index.${prefix}js';` : undefined;
}

const commonJs = { exports: 'named', esModule: true, strict: true };

/** Core is one file, and its types another. An app's bundler drops what it does not import. */
const sharedChunks = [
  // Left in an entry, the bundler's helpers would make the other entries load that one's framework.
  { name: 'helpers', test: /rolldown[:/]runtime/ },
  { name: 'core.d', test: /[\\/]core[\\/]src[\\/].*\.d\.ts$/ },
  { name: 'core', test: /[\\/]core[\\/]src[\\/](?!left-out)/ },
];

/** The entries of one format are built together, so that they share one core. */
const browserEntries = (format, { outputOptions, ...options }) => ({
  ...shared,
  ...options,
  entry: entries('index', ...companions),
  format,
  cjsDefault: false,
  outputOptions: {
    ...outputOptions,
    // An empty banner would put a blank line above 'use client'.
    postBanner: (chunk) => outputOptions.postBanner(chunk) || undefined,
    postFooter: importMainDeclarations,
    codeSplitting: { groups: [...(outputOptions.codeSplitting?.groups ?? []), ...sharedChunks] },
    ...(format === 'cjs' && commonJs),
  },
});

export default [
  withSwappableParts(browserEntries('esm', splitCoreBuild)),
  browserEntries('cjs', coreBuild),
  // Built apart, so that no chunk of a browser entry can hold a parser.
  {
    ...shared,
    ...coreBuild,
    entry: entries('vite', 'cli'),
    platform: 'node',
    dts: { ...library.dts, entry: 'src/vite.ts' },
    deps: { ...shared.deps, alwaysBundle: [/^@ziggy\//, 'svelte/compiler'], neverBundle: [/^node:/, 'vite'] },
    minify: true,
    plugins: [...coreBuild.plugins, thirdPartyLicenses],
    outputOptions: {
      ...coreBuild.outputOptions,
      // What the parsers share would otherwise make three tiny files.
      codeSplitting: {
        groups: [{ name: 'shared', test: /\b(failure|tree|build-nodes)\.ts$|rolldown[:/]runtime/ }],
      },
    },
  },
  // The TypeScript server loads a plugin with `require`, and calls what it gets.
  {
    ...shared,
    entry: entries('editor'),
    format: 'cjs',
    deps: { ...shared.deps, neverBundle: ['typescript'] },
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
