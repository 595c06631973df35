import { QUERY_OPTIONS } from '../packages/core/src/match/query-options.ts';
import { shortenFields } from './shorten-fields.js';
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
export const coreBuild = {
  plugins: [slimQs(QUERY_OPTIONS), shortenFields],
  outputOptions: {
    postBanner: ({ moduleIds }) => (moduleIds.some((id) => id.includes('slim-qs')) ? qsNotice : ''),
  },
};

/** In a file of its own, qs and its notice are dropped whole from a bundle that reads no query. */
export const splitCoreBuild = {
  ...coreBuild,
  outputOptions: { ...coreBuild.outputOptions, codeSplitting: { groups: [{ name: 'qs', test: /slim-qs/ }] } },
};
