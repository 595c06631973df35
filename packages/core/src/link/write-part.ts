import { LAST_SEPARATOR } from '../template/pattern';
import type { Part } from '../template/template';
import { decode } from '../url-text/decode';
import { encode, LARAVEL_PATH, STRICT_PATH } from '../url-text/encode';
import { trimTrailingSlashes } from '../url-text/split-url';
import { valueFor } from './arranged';
import { checkArrival } from './check-arrival';
import { isEncodedDefault } from './defaults';
import { checkText, defaultText, valueToText, type Link } from './parameter-text';

const isOneSegment = (value: string, { delimiter }: Part): boolean =>
  value !== '' && value !== '.' && value !== '..' && !value.includes(delimiter);

/** Removes what omitted or odd values left at the ends and, under strict encoding, reads the result back. */
function finish(link: Link, part: Part, written: string, values: string[]): string {
  // Laravel writes `report/{id}.{format?}` as `report/7.`, which it then does not match.
  const hasLooseSeparator = link.strict && !part.suffix && values.at(-1) === '';
  let text = hasLooseSeparator ? written.replace(LAST_SEPARATOR, '') : written;
  // Laravel drops every slash at the start, and ziggy-js one.
  const isFromValue = link.strict && values.find(Boolean)?.[0] === '/';
  text = trimTrailingSlashes(text.replace(isFromValue ? /^\/+/ : /^\/\//, '/'));

  if (link.strict && values.length) checkArrival(link.name, part, decode(text), values);
  return text;
}

/** A route's host or path, filled in and escaped. */
export function writePart(link: Link, part: Part): string {
  if (part.isRegular && !part.parameters.length) return part.suffix;

  const escaping = link.strict ? STRICT_PATH : LARAVEL_PATH;
  // `push` would reserve room for many more, on every link.
  const values = new Array<string>(part.parameters.length);
  let count = 0;
  let isRegular = part.isRegular;
  let text = '';

  for (const parameter of part.parameters) {
    const { name, prefix } = parameter;
    const given = valueFor(link.params, parameter);
    // As in PHP, `false` is empty and `0` is not.
    const givenText = given === false ? '' : valueToText(parameter, given);
    const source = givenText || defaultText(link, parameter, given);
    const isEncoded = !givenText && isEncodedDefault(parameter, link.config, source);
    const value = isEncoded ? decode(source) : source;
    // Most values are ids. They are one segment, need no escaping, and only a `where` can refuse them.
    const isId = Number.isSafeInteger(given);

    if (!isId || parameter.where?.takesAnySegment === false) checkText(link, parameter, value);
    text += part.isRegular ? prefix : encode(prefix, escaping, name);
    text += isId ? source : encode(source, isEncoded ? LARAVEL_PATH : escaping, name);
    values[count++] = value;
    isRegular &&= isId || isOneSegment(value, part);
  }
  text += part.isRegular ? part.suffix : encode(part.suffix, escaping, link.name);

  return isRegular ? text : finish(link, part, text, values);
}
