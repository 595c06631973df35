import type { ZiggyError } from '../error';
import type { ConfigInput, ConfigSource } from '../types';
import { checkConfig } from './check-config';
import { findConfig } from './find-config';

/** What `configure()` changed. It is laid over the user's config, which stays untouched and live. */
export interface Settings {
  overrides?: Partial<ConfigInput>;
  onChange?: () => void;
  /** Hears of a link's error before it is thrown, and may add to its message. */
  explain?: (error: ZiggyError) => void;
}

const merge = <T extends Partial<ConfigInput>>(base: T | undefined, changes: Partial<ConfigInput>): T =>
  ({ ...base, ...changes, defaults: { ...base?.defaults, ...changes.defaults } }) as T;

export const readConfig = ({ overrides }: Settings, source?: ConfigSource): ConfigInput =>
  overrides ? merge(findConfig(source), overrides) : findConfig(source);

export function changeConfig(settings: Settings, changes: Partial<ConfigInput>): void {
  const given: Partial<ConfigInput> = Object.fromEntries(
    Object.entries({ ...changes }).filter(([, value]) => value !== undefined),
  );
  checkConfig({ url: '', routes: {}, ...given });
  // Domain routes take their port from `port`, which has to follow a new `url`.
  if (given.url !== undefined && !('port' in given))
    given.port = /\/\/[^/]*:(\d+)(\/|$)/.exec(given.url)?.[1];
  // A whole config from the server may be passed. Its location would never move again.
  delete given.location;
  settings.overrides = merge(settings.overrides, given);
  settings.onChange?.();
}
