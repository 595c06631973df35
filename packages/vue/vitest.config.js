import { unitTests, vueProject } from '../../tooling/vitest.js';

export default {
  test: {
    projects: [
      { ...unitTests, test: { ...unitTests.test, name: 'vue', include: ['test/*.test.js'] } },
      vueProject('vue', import.meta.url, { dir: 'test/every-build' }),
    ],
  },
};
