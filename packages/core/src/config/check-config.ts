import { fail } from '../error';
import { isObject } from '../guards';
import type { ConfigInput } from '../types';
import { failConfig } from './fields';
import { SCRIPT_ID } from './json-scripts';

function failRoutes(config: unknown): never {
  if (isObject(config) && 'namedRoutes' in config) {
    fail('invalid-config', 'this config is from Ziggy 0.x. Generate it again: php artisan ziggy:generate.');
  }
  const isInertiaProp = isObject(config) && 'table' in config;
  return failConfig('routes', isInertiaProp ? 'an object. Pass fromInertia(page)' : 'an object');
}

/** A route is checked when it is first used. */
export function checkConfig(config: ConfigInput | undefined): ConfigInput {
  if (config == null)
    fail(
      'missing-config',
      `missing configuration. This call ran before an app with a config was mounted, or outside one. ziggy({ bundle: true }) in vite.config serves every call. So do createRoute(config), @routes and <script id="${SCRIPT_ID}">.`,
    );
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
