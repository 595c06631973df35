import { fail } from '../error';
import { getTemplate, type Part } from '../template/get-template';
import type { ConfigInput, RouteDefinition } from '../types';
import { trimTrailingSlashes } from '../values';
import { assignParams, defaultOf } from './assign-params';
import { checkDelivery } from './check-delivery';
import { encode, LARAVEL_PATH, STRICT_PATH, toText } from './encode';
import { nearestName } from './nearest-name';
import { stringifyQuery } from './stringify-query';

function findRoute({ routes }: ConfigInput, name: string): RouteDefinition {
  if (Object.hasOwn(routes, name) && routes[name]) return routes[name];
  const nearest = nearestName(String(name), Object.keys(routes));
  return fail(
    'unknown-route',
    `route '${name}' is not in the route list.${nearest ? ` Did you mean '${nearest}'?` : ''}`,
  );
}

/** Checks a part's values and writes them into it. `values` starts with this part's at `offset`. */
function fill(name: string, part: Part, values: unknown[], offset: number, config: ConfigInput): string {
  const strict = config.encoding === 'strict';
  let text = '';

  const texts = part.parameters.map((parameter, index) => {
    let given = values[offset + index];
    // PHP casts `false` to an empty string.
    if (given == null || given === '' || given === false) given = defaultOf(parameter, config);
    const value = toText(given ?? '');

    if ((given == null || (parameter.inHost && !value)) && !parameter.optional) {
      fail('missing-parameter', `'${parameter.name}' parameter is required for route '${name}'.`);
    }
    if (value && parameter.format?.test(value) === false) {
      fail(
        'format-mismatch',
        `'${parameter.name}' parameter '${value}' does not match required format '${parameter.where}' for route '${name}'.`,
      );
    }
    // Browsers rewrite capitals and other scripts in a host, so strict encoding refuses those too.
    if (parameter.inHost && (strict ? /[^\da-z_.-]/ : /[^\w.\x80-\uffff-]/).test(withoutPort(value, part))) {
      fail(
        'unsafe-value',
        `'${parameter.name}' parameter '${value}' is not valid in the host of route '${name}'.`,
      );
    }
    text += parameter.prefix + value;
    return value;
  });

  text += part.suffix;
  if (!part.parameters[0]?.inHost) {
    text = trimTrailingSlashes(text[1] === '/' ? text.slice(1) : text);
  }
  if (strict && texts[0] !== undefined) checkDelivery(name, part, text || '/', texts);
  return encode(text, strict ? STRICT_PATH : LARAVEL_PATH);
}

/** Only a value that is the whole host may bring a port. */
const withoutPort = (value: string, { parameters, suffix }: Part): string =>
  suffix || parameters[0]!.prefix || parameters[1] ? value : value.replace(/:\d+$/, '');

export function buildUrl(config: ConfigInput, name: string, params: unknown, absolute: boolean): string {
  const { host, path, parameters } = getTemplate(name, findRoute(config, name));
  const { values, query, fragment } = assignParams(parameters, params, config, absolute);

  let url = '';
  if (absolute && host) {
    url = config.url.replace(/(\/\/|$).*/, '$1') + fill(name, host, values, 0, config);
    if (config.port && !/:\d+$/.test(url)) url += ':' + config.port;
  } else if (absolute) url = trimTrailingSlashes(config.url);

  let tail = fill(name, path, values, parameters.length - path.parameters.length, config);
  // Without an origin, a second slash would make the path a host.
  if (!url) tail = tail.replace(/^\/*/, '/');

  // As in Laravel, a `#` that a value brought in stays behind the query.
  const hash = tail.indexOf('#');
  const search = query ? stringifyQuery(query) : '';
  url += hash < 0 ? tail + search : tail.slice(0, hash) + search + tail.slice(hash);

  const anchor = fragment == null ? '' : toText(fragment).replace(/^#/, '');
  return anchor ? `${url}#${encode(anchor, STRICT_PATH)}` : url;
}
