import { expect, test } from '@playwright/test';
import { startApps } from './support/start-apps.js';

test('a second start finds free ports, and Ctrl-C closes them all', async () => {
  const taken = Object.values(JSON.parse(process.env.APP_ADDRESSES));
  const { addresses, pressCtrlC } = await startApps();

  try {
    expect(Object.keys(addresses)).toEqual(['Vue', 'React', 'Svelte']);
    for (const [name, address] of Object.entries(addresses)) {
      expect(taken).not.toContain(address);
      expect(await (await fetch(address)).text()).toContain(`<title>Named Routes · ${name}</title>`);
    }
  } finally {
    expect(await pressCtrlC()).toBe(0);
  }

  for (const address of Object.values(addresses)) await expect(fetch(address)).rejects.toThrow();
});
