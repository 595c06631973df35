import { fail } from '../error';
import { isObject } from '../guards';
import type { ConfigInput } from '../types';

export const failConfig = (field: string, expected: string): never =>
  fail('invalid-config', `config field '${field}' must be ${expected}.`);

function failRoutes(config: unknown): never {
  if (isObject(config) && 'namedRoutes' in config) {
    fail('invalid-config', 'this config is from Ziggy 0.x. Generate it again: php artisan ziggy:generate.');
  }
  const isInertiaProp = isObject(config) && 'table' in config;
  return failConfig('routes', isInertiaProp ? 'an object. Pass fromInertia(page)' : 'an object');
}

/** A route is checked when it is first used. */
export function checkConfig(config: ConfigInput): ConfigInput {
  const { routes, url, port, defaults, encoding, absolute, location } = config;
  if (!isObject(routes)) failRoutes(config);
  if (typeof url !== 'string') failConfig('url', 'a string');
  if (port && !Number(port)) failConfig('port', 'a number');
  if (defaults && !isObject(defaults)) failConfig('defaults', 'an object');
  if (encoding && encoding !== 'strict' && encoding !== 'laravel')
    failConfig('encoding', `'laravel' or 'strict'`);
  if (absolute != null && typeof absolute !== 'boolean') failConfig('absolute', 'a boolean');
  if (location && typeof location !== 'string' && !isObject(location))
    failConfig('location', 'a string or an object');
  return config;
}

/** Whether a URL has an origin: as the call says, or else as the config does. */
export const isAbsolute = (given: boolean | undefined, config: ConfigInput): boolean =>
  given === undefined ? config.absolute !== false : given;
