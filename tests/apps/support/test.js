import { test as base } from '@playwright/test';
import { builds } from './builds.js';
import { recordFixture } from './watch-page.js';

export const test = base.extend({
  build: [undefined, { option: true, scope: 'worker' }],

  app: [
    async ({ build }, use, { project }) => {
      if (!build) return use({ address: JSON.parse(process.env.APP_ADDRESSES)[project.name] });
      const app = await builds[build]();
      await use(app);
      await app.stop();
    },
    { scope: 'worker', timeout: 900_000 },
  ],

  baseURL: ({ app }, use) => use(app.address),

  // The apps report their renders to this object: see probe.ts.
  async context({ context }, use) {
    await context.addInitScript(() => (window.probe = { renders: [] }));
    await use(context);
  },

  record: recordFixture,
});
