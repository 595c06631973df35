import { QUERY_OPTIONS } from '../src/query/query-options.ts';
import { qsNotice, slimQs } from './slim-qs.js';

/** The further options of a build that contains core. */
export const coreBuild = {
  plugins: [slimQs(QUERY_OPTIONS)],
  outputOptions: {
    postBanner: ({ moduleIds }) => (moduleIds.some((id) => id.includes('slim-qs')) ? qsNotice : ''),
  },
};

/** In a file of its own, qs and its notice are dropped whole from a bundle that reads no query. */
export const splitCoreBuild = {
  ...coreBuild,
  outputOptions: { ...coreBuild.outputOptions, codeSplitting: { groups: [{ name: 'qs', test: /slim-qs/ }] } },
};
