import { startApps } from './start-apps.js';

export default async function globalSetup() {
  const { addresses, pressCtrlC } = await startApps();
  process.env.APP_ADDRESSES = JSON.stringify(addresses);
  return pressCtrlC;
}
