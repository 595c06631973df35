import { unitTests } from '../../tooling/vitest.js';

export default {
  test: {
    ...unitTests.test,
    include: ['*.test.js'],
    globalSetup: './released.js',
    server: { deps: { external: [/\/dist\//] } },
  },
};
