import type { ConfigInput, RouteDefinition } from '../types';
import { isDictionary, read, trimTrailingSlashes } from '../values';
import { keyOf, queryOf } from './name-params';
import { holdsPairs } from './query-values';
import { stringifyQuery } from './stringify-query';
import { PLAIN_TEXT, writePlainQuery } from './write-plain-query';

interface PlainPath {
  parameters: { name: string; binding: string | undefined; prefix: string }[];
  suffix: string;
}

/** Segments that are either safe text or one required parameter. */
const PLAIN_URI = /^(?:(?:\w[\w.-]*|\{\w+\})(?:\/(?!$)|$))+$/;

const plainPaths = new WeakMap<RouteDefinition, PlainPath | false>();

function parse({ uri, domain, wheres, bindings }: RouteDefinition): PlainPath | false {
  if (domain || typeof uri !== 'string' || !PLAIN_URI.test(uri)) return false;

  const parameters: PlainPath['parameters'] = [];
  let end = 0;
  for (let start; (start = uri.indexOf('{', end)) >= 0;) {
    const prefix = uri.slice(end, start);
    end = uri.indexOf('}', start) + 1;
    const name = uri.slice(start + 1, end - 1);
    if (read(wheres, name)) return false;
    parameters.push({ name, binding: read(bindings, name) as string | undefined, prefix });
  }
  return { parameters, suffix: uri.slice(end) };
}

/**
 * A fast path. Most links give an id or a slug for each parameter of a simple URI, which leaves nothing to sort out,
 * check or escape. For any other call this returns `undefined`, and `buildUrl` has the answer.
 */
export function buildPlainUrl(
  config: ConfigInput,
  name: string,
  params: unknown,
  absolute: boolean,
): string | undefined {
  const definition = Object.hasOwn(config.routes, name) ? config.routes[name] : undefined;
  if (!isDictionary(definition)) return undefined;
  let path = plainPaths.get(definition);
  if (path === undefined) plainPaths.set(definition, (path = parse(definition)));
  if (!path) return undefined;

  const { parameters } = path;
  const named = isDictionary(params) ? params : undefined;
  const list = Array.isArray(params) ? (params as unknown[]) : params == null ? [] : [params];
  if (named ? named._fragment != null || holdsPairs(named) : list.length !== parameters.length)
    return undefined;

  let url = absolute ? trimTrailingSlashes(config.url) + '/' : '/';
  for (let index = 0; index < parameters.length; index++) {
    const parameter = parameters[index]!;
    let value = named ? named[parameter.name] : list[index];
    if (isDictionary(value)) {
      const key = keyOf(value, parameter);
      value = key && value[key];
    }
    if (!Number.isSafeInteger(value) && !(typeof value === 'string' && PLAIN_TEXT.test(value)))
      return undefined;
    url += parameter.prefix + value;
  }
  if (!named) return url + path.suffix;
  const pairs = queryOf(parameters, named);
  return url + path.suffix + (writePlainQuery(pairs) ?? stringifyQuery(pairs));
}
