import type { ConfigInput } from '../types';
import { checkConfig } from './check-config';
import { merge, type Settings } from './settings';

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
