import { library, splitCoreBuild } from '../../tooling/build.js';

export default {
  ...library,
  ...splitCoreBuild,
  entry: { index: 'src/index.ts', types: 'src/types/index.ts' },
};
