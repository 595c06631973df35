import { refuseValue } from './value';

/** Text that needs no escaping in any part of a URL, as most ids, slugs and keys. */
export const isPlain = (text: string): boolean => /^[\w-]*$/.test(text);

/** What one part of a URL escapes, as corrections to one of JavaScript's own encoders. */
export interface Escaping {
  native(text: string): string;
  /** Finds the characters that `native` should have escaped, and the escapes that it should not have made. */
  mistakes: RegExp;
}

/** PHP's `rawurlencode`. */
export const QUERY_VALUE: Escaping = { native: encodeURIComponent, mistakes: /[!'()*]/g };
export const QUERY_KEY: Escaping = { native: encodeURIComponent, mistakes: /[!'()*]|%5[BD]/g };
export const STRICT_PATH: Escaping = { native: encodeURI, mistakes: /[$'()?#]|%7C/g };
export const LARAVEL_PATH: Escaping = { native: encodeURI, mistakes: /[$'()]|%7C|%25/g };
/** A query that is already written. Only what a browser would escape, or take for the fragment, is changed. */
export const WRITTEN_QUERY: Escaping = { native: encodeURI, mistakes: /#|%25|%5[B-E]|%60|%7[B-D]/g };

const correct = (mistake: string): string =>
  mistake.length > 1 ? decodeURIComponent(mistake) : '%' + mistake.charCodeAt(0).toString(16).toUpperCase();

/** `name` is the parameter that an error names. */
export function encode(text: string, { native, mistakes }: Escaping, name: string): string {
  if (isPlain(text)) return text;
  let encoded: string;
  try {
    encoded = native(text);
  } catch {
    return refuseValue(name, 'text with a lone surrogate');
  }
  // A test costs much less than a replace with a callback.
  return mistakes.test(encoded) ? encoded.replace(mistakes, correct) : encoded;
}
