import { library, withQsChunk } from '../../tooling/build.js';

export default { ...library, ...withQsChunk, entry: { index: 'src/index.ts', types: 'src/types/index.ts' } };
