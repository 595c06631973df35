import { partName, PARTS, STAND_INS } from '../../vite/src/bundle/parts.ts';

/** Gives each part that the Vite plugin may swap a file of its own, with a fixed name and its own exports. */
export function withSwappableParts({ entry, dts, outputOptions, ...options }) {
  const groups = Object.entries(PARTS).map(([name, sources]) => ({
    name,
    test: (id) => sources.some((source) => id.replaceAll('\\', '/').endsWith(`/core/src/${source}`)),
  }));
  return {
    ...options,
    entry: [...entry, { [STAND_INS]: '../core/src/left-out.ts' }],
    dts: { ...dts, entry },
    inputOptions: { preserveEntrySignatures: 'allow-extension' },
    outputOptions: {
      ...outputOptions,
      minifyInternalExports: false,
      chunkFileNames: ({ name }) =>
        Object.hasOwn(PARTS, name) ? `${partName(name)}.js` : '[name]-[hash].js',
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [...groups, ...outputOptions.codeSplitting.groups],
      },
    },
  };
}
