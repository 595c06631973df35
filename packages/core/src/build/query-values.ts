import { isObject } from '../values';

/** A Map's key need not be a string. */
export type Pair = [key: unknown, value: unknown];

/** The pairs of these are not properties, and a key may repeat. */
export const holdsPairs = (value: unknown): value is Iterable<Pair> =>
  value instanceof Map || value instanceof URLSearchParams;

/** `Object.entries` takes a slow path for arrays. */
export const pairsOf = (source: object): Pair[] =>
  holdsPairs(source) ? [...source] : Object.keys(source).map((key) => [key, source[key as never]]);

/** A `Set`, a `URL` or a date library's date has no keys worth writing. */
export const unwrap = (value: unknown): unknown =>
  value instanceof Set
    ? [...value]
    : isObject(value) && typeof value.toJSON === 'function'
      ? (value.toJSON() ?? value)
      : value;
