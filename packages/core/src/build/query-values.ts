import { isObject } from '../values';

/** A Map's key need not be a string. */
export type Pair = [key: unknown, value: unknown];

/** The pairs of these are not properties, and a key may repeat. */
export const holdsPairs = (value: unknown): value is Iterable<Pair> =>
  value instanceof Map || value instanceof URLSearchParams;

export const pairsOf = (source: object): Pair[] =>
  holdsPairs(source) ? [...source] : Object.entries(source instanceof Set ? [...source] : source);

/** A URL, or a date library's date, has no keys worth writing. */
export const unwrap = (value: unknown): unknown =>
  isObject(value) && typeof value.toJSON === 'function' ? (value.toJSON() ?? value) : value;
