import { PARTS, partFile } from '../../vite/src/bundle/parts.ts';

/** Gives each module that the Vite plugin may swap a file of its own, with a fixed name and its own exports. */
export function withSwappableParts({ outputOptions, ...options }) {
  const groups = Object.entries(PARTS).map(([name, source]) => ({
    name,
    test: (id) => id.replaceAll('\\', '/').endsWith(`/core/src/${source}`),
  }));
  return {
    ...options,
    inputOptions: { preserveEntrySignatures: 'allow-extension' },
    outputOptions: {
      ...outputOptions,
      minifyInternalExports: false,
      chunkFileNames: ({ name }) => (Object.hasOwn(PARTS, name) ? partFile(name) : '[name]-[hash].js'),
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [...outputOptions.codeSplitting.groups, ...groups],
      },
    },
  };
}
