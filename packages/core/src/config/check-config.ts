import { fail } from '../error';
import type { ConfigInput } from '../types';
import { isObject } from '../values';

export const failConfig = (field: string, expected: string): never =>
  fail('invalid-config', `config field '${field}' must be ${expected}.`);

/** What no URL can be built without. A route is checked when it is first used. */
export function checkRequiredFields(config: ConfigInput): ConfigInput {
  if (!isObject(config?.routes)) failConfig('routes', 'an object');
  if (typeof config.url !== 'string') failConfig('url', 'a string');
  return config;
}

export function checkConfig(config: ConfigInput): ConfigInput {
  const { port, defaults, encoding, location } = checkRequiredFields(config);
  if (port && !+port) failConfig('port', 'a number');
  if (defaults && !isObject(defaults)) failConfig('defaults', 'an object');
  if (encoding && encoding !== 'strict' && encoding !== 'laravel')
    failConfig('encoding', `'laravel' or 'strict'`);
  if (location && typeof location !== 'string' && !isObject(location))
    failConfig('location', 'a string or an object');
  return config;
}
