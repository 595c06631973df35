import { QUERY_OPTIONS } from '../packages/core/src/match/query-options.ts';
import { qsNotice, slimQs } from './slim-qs.js';

/** tsdown's options for every package. */
export const library = {
  platform: 'neutral',
  target: 'es2022',
  dts: { oxc: true },
  fixedExtension: false,
  deps: { neverBundle: [/^node:/] },
  report: false,
};

/** The further options of a build that contains core. */
export const withQs = {
  plugins: [slimQs(QUERY_OPTIONS)],
  outputOptions: {
    postBanner: ({ moduleIds }) => (moduleIds.some((id) => id.includes('slim-qs')) ? qsNotice : ''),
  },
};

/** In a file of its own, qs and its notice are dropped whole from a bundle that reads no query. */
export const withQsChunk = {
  ...withQs,
  outputOptions: { ...withQs.outputOptions, codeSplitting: { groups: [{ name: 'qs', test: /slim-qs/ }] } },
};
