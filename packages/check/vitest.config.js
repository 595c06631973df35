import { unitTests } from '../../tooling/vitest.js';

// The parsers are loaded once for all files.
export default { ...unitTests, test: { ...unitTests.test, isolate: false, fileParallelism: false } };
