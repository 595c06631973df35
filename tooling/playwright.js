import { findChromium } from './programs.js';

/** The system's browser, kept off the network. */
const launchOptions = {
  executablePath: findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
  ],
};

/** What every browser suite's config starts from. */
export const browserTests = {
  forbidOnly: true,
  workers: 1,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: { launchOptions },
};
