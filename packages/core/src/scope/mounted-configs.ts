import { setFallbackConfig } from '../config/find-config';
import { readConfig, type Settings } from '../config/settings';
import type { ConfigInput, ConfigSource } from '../types';
import { unwrap } from './page-location';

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

/** A scope's `share`. On a server it does nothing: there the config belongs to one request. */
export function shareConfig(
  settings: Settings,
  source?: ConfigSource,
  isReactProvider?: boolean,
): () => void {
  const find: FindConfig = () => {
    const config = unwrap(source);
    const shared = config && { ...readConfig(settings, config), location: undefined };
    if (shared && isReactProvider) providerConfigs.add(shared);
    return shared;
  };
  if (globalThis.document) {
    mounted.unshift(find);
    setFallbackConfig(findMountedConfig);
  }
  return () => {
    mounted = mounted.filter((other) => other !== find);
  };
}
