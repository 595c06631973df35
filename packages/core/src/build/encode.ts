import { fail } from '../error';
import { attempt } from '../values';

// Each pattern finds what must be escaped in one part of a URL.
export const QUERY_KEY: RegExp = /[^\w.~[\]-]+/g;
export const STRICT_PATH: RegExp = /[^\w.~/@:;,=+!*|&-]+/g;
export const LARAVEL_PATH: RegExp = /[^\w.~/@:;,=+!*|&?#%-]+/g;

/** Most text needs no escaping, and a test costs much less than a replace with a callback. */
const replaceIfFound = (text: string, pattern: RegExp, replacer: (found: string) => string): string =>
  pattern.test(text) ? text.replace(pattern, replacer) : text;

const failValue = (): never => fail('unsafe-value', 'a value has a lone surrogate or an invalid Date.');

/** PHP's `rawurlencode`. */
export const encodeAll = (text: string): string =>
  replaceIfFound(
    attempt(() => encodeURIComponent(text)) ?? failValue(),
    /[!'()*]/g,
    (character) => '%' + character.charCodeAt(0).toString(16).toUpperCase(),
  );

export const encode = (text: string, unsafe: RegExp): string => replaceIfFound(text, unsafe, encodeAll);

/** A scalar as Laravel writes it in a query. A date is written in ISO 8601. */
export const toText = (value: unknown): string =>
  attempt(() =>
    value instanceof Date ? value.toJSON() : String(typeof value === 'boolean' ? +value : value),
  ) ?? failValue();
