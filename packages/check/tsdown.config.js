import { library } from '../../tooling/build.js';

export default { ...library, entry: 'src/index.ts' };
