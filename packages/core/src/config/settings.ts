import type { ZiggyError } from '../error';
import type { ConfigInput, ConfigSource } from '../types';
import { findConfig } from './find-config';

/** What `configure()` changed. It is laid over the user's config, which stays untouched and live. */
export interface Settings {
  overrides?: Partial<ConfigInput>;
  onChange?: () => void;
  /** Hears of a link's error before it is thrown, and may add to its message. */
  explain?: (error: ZiggyError) => void;
}

export const merge = <T extends Partial<ConfigInput>>(
  base: T | undefined,
  changes: Partial<ConfigInput>,
): T => ({ ...base, ...changes, defaults: { ...base?.defaults, ...changes.defaults } }) as T;

export const readConfig = ({ overrides }: Settings, source?: ConfigSource): ConfigInput =>
  overrides ? merge(findConfig(source), overrides) : findConfig(source);
