import { failConfig } from '../config/fields';
import type { ConfigInput } from '../types';
import { insertQuery } from '../url-text/split-url';

export interface Request {
  url: string;
  method: string;
}

export interface Form {
  action: string;
  method: string;
}

export function requestTo(url: string, name: string, { routes }: ConfigInput): Request {
  const { methods } = routes[name]!;
  if (!Array.isArray(methods)) failConfig(`routes.${name}.methods`, 'an array');
  const method = methods.find((one) => one !== 'HEAD' && one !== 'OPTIONS') ?? methods[0] ?? 'GET';
  return { url, method: method === 'HEAD' ? 'get' : method.toLowerCase() };
}

export function formFor({ url, method }: Request): Form {
  if (method === 'get' || method === 'post') return { action: url, method };

  const hasQuery = /^[^#]*\?/.test(url);
  return {
    action: insertQuery(url, `_method=${method.toUpperCase()}`, hasQuery ? '&' : '?'),
    method: 'post',
  };
}
