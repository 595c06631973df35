import { fail } from '../error';
import { attempt } from '../values';

// Each pattern finds what must be escaped in one part of a URL.
export const QUERY_VALUE: RegExp = /[^\w.~-]+/g;
export const QUERY_KEY: RegExp = /[^\w.~[\]-]+/g;
export const STRICT_PATH: RegExp = /[^\w.~/@:;,=+!*|&-]+/g;
export const LARAVEL_PATH: RegExp = /[^\w.~/@:;,=+!*|&?#%-]+/g;

const escapeAscii = (character: string): string => '%' + character.charCodeAt(0).toString(16).toUpperCase();

/** PHP's `rawurlencode`. */
const escapeAll = (text: string): string =>
  (
    attempt(() => encodeURIComponent(text)) ??
    fail('unsafe-value', 'a value has a lone surrogate. Call toWellFormed() on it.')
  ).replace(/[!'()*]/g, escapeAscii);

export const encode = (text: string, unsafe: RegExp): string =>
  // Most text needs no escaping, and a search is much cheaper than a replace with a callback.
  text.search(unsafe) < 0 ? text : text.replace(unsafe, escapeAll);

/** A scalar as Laravel writes it in a query. A date is written in ISO 8601. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value instanceof Date) return value.toJSON() ?? fail('unsafe-value', 'a value is an invalid Date.');
  return String(typeof value === 'boolean' ? +value : value);
}
