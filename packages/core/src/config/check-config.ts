import { fail } from '../error';
import type { ConfigInput } from '../types';
import { isObject } from '../values';

export const failConfig = (field: string, expected: string): never =>
  fail('invalid-config', `config field '${field}' must be ${expected}.`);

/** Runs on every call, so it looks at the top level only. A route is checked when it is compiled. */
export function checkConfig(config: ConfigInput): ConfigInput {
  if (!isObject(config?.routes)) failConfig('routes', 'an object');
  if (typeof config.url !== 'string') failConfig('url', 'a string');
  if (config.port && !+config.port) failConfig('port', 'a number');
  if (config.defaults && !isObject(config.defaults)) failConfig('defaults', 'an object');
  if (config.encoding && config.encoding !== 'strict' && config.encoding !== 'laravel') {
    failConfig('encoding', `'laravel' or 'strict'`);
  }
  return config;
}
