import { library } from '../../tooling/build.js';

export default { ...library, entry: { index: 'src/index.ts', 'without-vue': 'src/without-vue.ts' } };
