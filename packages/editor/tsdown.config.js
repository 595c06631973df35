import { library } from '../../tooling/build.js';

// The server hands the plugin its own TypeScript, so only types are imported.
export default { ...library, entry: 'src/index.ts', deps: { neverBundle: ['typescript'] } };
