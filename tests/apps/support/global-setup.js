import { startApps } from './start-apps.js';

export default async function globalSetup() {
  const { addresses, pressCtrlC } = await startApps('./start-with-probes.js');
  process.env.APP_ADDRESSES = JSON.stringify(addresses);
  return pressCtrlC;
}
