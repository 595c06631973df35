import { attempt } from '../guards';
import { refuseValue } from './to-data';

/** For each ASCII code, its escape in one part of a URL, or `''` where that part keeps the character. */
export type Escaping = string[];

const ASCII_SIZE = 128;

const escapeAscii = (code: number): string => '%' + code.toString(16).toUpperCase().padStart(2, '0');

const keeping = (kept: RegExp): Escaping =>
  Array.from({ length: ASCII_SIZE }, (_, code) =>
    kept.test(String.fromCharCode(code)) ? '' : escapeAscii(code),
  );

/** PHP's `rawurlencode`. */
export const QUERY_VALUE: Escaping = /* @__PURE__ */ keeping(/[\w.~-]/);
export const QUERY_KEY: Escaping = /* @__PURE__ */ keeping(/[\w.~[\]-]/);
export const STRICT_PATH: Escaping = /* @__PURE__ */ keeping(/[\w.~/@:;,=+!*|&-]/);
export const LARAVEL_PATH: Escaping = /* @__PURE__ */ keeping(/[\w.~/@:;,=+!*|&?#%-]/);
/** A query that is already written. Only what a browser would escape, or take for the fragment, is changed. */
export const WRITTEN_QUERY: Escaping = /* @__PURE__ */ keeping(/[!$-;=?-~]/);

const escapeUnicode = (run: string, name: string): string =>
  attempt(() => encodeURIComponent(run)) ??
  refuseValue(name, 'text with a lone surrogate', 'text.toWellFormed()');

/**
 * `name` is the parameter that an error names. Most text is short and needs little or no escaping, and a loop is
 * done with it before `encodeURIComponent` or a regular expression has started.
 */
export function encode(text: string, escaping: Escaping, name: string): string {
  let encoded = '';
  let done = 0;

  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < ASCII_SIZE && escaping[code] === '') continue;

    encoded += text.slice(done, index);
    if (code < ASCII_SIZE) encoded += escaping[code];
    else {
      const start = index;
      while (index + 1 < text.length && text.charCodeAt(index + 1) >= ASCII_SIZE) index++;
      encoded += escapeUnicode(text.slice(start, index + 1), name);
    }
    done = index + 1;
  }
  return done ? encoded + text.slice(done) : text;
}
