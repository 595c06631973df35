import { library } from '../../tooling/build.js';
import { splitCoreBuild } from './bundling/options.js';

export default {
  ...library,
  ...splitCoreBuild,
  entry: { index: 'src/index.ts', types: 'src/types/index.ts' },
};
