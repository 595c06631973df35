// The config of the app in the folder `APP`, with the probes.
import { loadConfigFromFile, mergeConfig } from 'vite';
import { addProbes } from './add-probes.js';

export default async (env) => {
  const own = await loadConfigFromFile(env, undefined, process.env.APP);
  return mergeConfig(own?.config ?? {}, { plugins: [addProbes] });
};
