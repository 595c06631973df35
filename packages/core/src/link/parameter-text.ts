import { fail } from '../error';
import type { Parameter } from '../template/template';
import type { ConfigInput } from '../types';
import { refuseValue, toText } from '../url-text/to-data';
import type { Arranged } from './arranged';
import { defaultOf } from './defaults';
import { parameterValue } from './models';

/** One call for a URL. */
export interface Link {
  name: string;
  params: Arranged;
  config: ConfigInput;
  strict: boolean;
}

const HOST_TEXT = /^[\w.\x80-\uffff-]*$/;
/** Browsers rewrite other scripts in a host, as Punycode. */
const STRICT_HOST_TEXT = /^[\w.-]*$/;

export function valueToText(parameter: Parameter, value: unknown): string {
  const { name, takesList } = parameter;
  if (!Array.isArray(value)) return toText(value, name);
  return value.map((item) => toText(parameterValue(parameter, item), name)).join(takesList ? '/' : ',');
}

/** The text for a parameter that the call leaves empty. */
export function defaultText(link: Link, parameter: Parameter, given: unknown): string {
  const value = parameterValue(parameter, defaultOf(parameter, link.config, given));
  if (value == null && !parameter.optional)
    fail('missing-parameter', `'${parameter.name}' parameter is required for route '${link.name}'.`);
  return valueToText(parameter, value);
}

/** Throws if the route does not take this text as this parameter. */
export function checkText(link: Link, parameter: Parameter, text: string): void {
  const { where, inHost } = parameter;
  const format = inHost ? where?.inHost : where?.inPath;
  if (format && text && !format.test(text)) {
    fail(
      'format-mismatch',
      `'${parameter.name}' parameter '${text}' does not match required format '${where!.pattern}' for route '${link.name}'.`,
    );
  }
  if (inHost && !(link.strict ? STRICT_HOST_TEXT : HOST_TEXT).test(text)) {
    refuseValue(
      parameter.name,
      `'${text}', which is not a host name`,
      `ASCII letters, digits, '.', '-' or '_'`,
    );
  }
}
