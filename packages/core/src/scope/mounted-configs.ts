import { setFallbackConfig } from '../config/find-config';
import type { ConfigInput } from '../types';

type FindConfig = () => ConfigInput | undefined;

/** Newest first. */
let mounted: FindConfig[] = [];

/** Configs that came from a `ZiggyProvider`, under which the root entry's `useRoute` is the wrong import. */
export const providerConfigs: WeakSet<ConfigInput> = /* @__PURE__ */ new WeakSet();

const findMountedConfig: FindConfig = () => {
  for (const find of mounted) {
    const config = find();
    if (config) return config;
  }
};

/** On a server this does nothing: there the config belongs to one request. */
export function addMountedConfig(find: FindConfig): () => void {
  if (globalThis.document) {
    mounted.unshift(find);
    setFallbackConfig(findMountedConfig);
  }
  return () => {
    mounted = mounted.filter((other) => other !== find);
  };
}
