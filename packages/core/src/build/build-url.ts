import { fail, type ZiggyErrorCode } from '../error';
import { capture, LAST_SEPARATOR } from '../template/capture';
import type { GetTemplate, Parameter, Part } from '../template/template';
import type { ConfigInput } from '../types';
import { trimTrailingSlashes } from '../values';
import { encode, LARAVEL_PATH, STRICT_PATH, toText } from './encode';
import { defaultOf, nameParams, queryOf, valueOf } from './name-params';
import { stringifyQuery } from './stringify-query';

/** `route` hands in the whole PCRE translation and fuller errors, which `createUrl` leaves out for size. */
export interface Toolkit {
  getTemplate: GetTemplate;
  suggest?(name: string, config: ConfigInput): string;
  explain?(part: Part, text: string, values: string[]): string;
}

export function buildUrl(
  toolkit: Toolkit,
  config: ConfigInput,
  name: string,
  params: unknown,
  absolute: boolean,
): string {
  const definition =
    (Object.hasOwn(config.routes, name) && config.routes[name]) ||
    fail(
      'unknown-route',
      `route '${name}' is not in the route list.${toolkit.suggest?.(name, config) ?? ''}`,
    );
  const { hostPart, pathPart, parameters } = toolkit.getTemplate(name, definition);
  const named = nameParams(parameters, params, config, absolute);
  const strict = config.encoding === 'strict';

  const refuse = (code: ZiggyErrorCode, parameter: Parameter, reason: string): never =>
    fail(code, `'${parameter.name}' parameter ${reason} for route '${name}'.`);

  const fill = (part: Part): string => {
    let text = '';
    const values = part.parameters.map((parameter) => {
      let given = valueOf(parameter, named);
      // As in PHP, `false` is empty and `0` is not.
      if (given == null || given === '' || given === false) given = defaultOf(parameter, config, given);
      const value = toText(given ?? '');

      if (given == null && !parameter.optional) refuse('missing-parameter', parameter, 'is required');
      // A translated slug, for one, would be written as `[object Object]`.
      if (given?.toString === {}.toString) refuse('unsafe-value', parameter, 'must be text');
      if (value && parameter.format && !parameter.format.test(value)) {
        refuse(
          'format-mismatch',
          parameter,
          `'${value}' does not match required format '${parameter.where}'`,
        );
      }
      // Browsers rewrite capitals and other scripts in a host, so strict encoding refuses those too.
      if (parameter.inHost && (strict ? /[^\w.-]|[A-Z]/ : /[^\w.\x80-\uffff-]/).test(value)) {
        refuse('unsafe-value', parameter, `'${value}' is not a host name`);
      }
      text += parameter.prefix + value;
      return value;
    });
    text += part.suffix;
    // Laravel writes `report/{id}.{format?}` as `report/7.`, which it then does not match.
    if (strict && !part.suffix && values.at(-1) === '') text = text.replace(LAST_SEPARATOR, '');
    text = trimTrailingSlashes(text[1] === '/' ? text.slice(1) : text);

    if (strict && values.length) {
      const received = capture(part, text || '/', values.includes(''));
      const isLost = (value: string, index: number): boolean =>
        received === undefined
          ? !part.parameters[index]!.where && value.includes('/')
          : received?.[index] !== value;
      if (values.some(isLost) || /\/\.\.?(\/|$)/.test(text)) {
        fail(
          'unsafe-value',
          `route '${name}' would misread '${text}'.${toolkit.explain?.(part, text, values) ?? ''} Pass the value in _query.`,
        );
      }
    }
    return encode(text, strict ? STRICT_PATH : LARAVEL_PATH);
  };

  let url = absolute ? trimTrailingSlashes(config.url) : '';
  if (absolute && definition.domain) {
    url = url.split('/')[0] + '//' + fill(hostPart);
    if (config.port && !/:\d+$/.test(url)) url += ':' + config.port;
  }
  // Without an origin, a second slash would make the path a host.
  const tail = url ? fill(pathPart) : fill(pathPart).replace(/^\/*/, '/');
  const query = stringifyQuery(queryOf(parameters, named));
  // As in Laravel, a `#` that a value brought in stays behind the query.
  url += tail.includes('#') ? tail.replace('#', query + '#') : tail + query;

  const fragment = toText(named._fragment ?? '');
  return fragment ? url + '#' + encode(fragment.replace(/^#/, ''), STRICT_PATH) : url;
}
