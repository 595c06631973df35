/**
 * An object with any keys. `any` is the one value type at which TypeScript lets an `interface`, a class
 * instance or PHP's empty `[]` pass for a record.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type OpenRecord = Record<string, any>;

/** Keeps arrays out of an {@link OpenRecord}, so that a wrong list cannot pass for an object. */
export interface NotAList {
  [Symbol.iterator]?: never;
}

/** Any string. Unlike `string`, it does not swallow the literals beside it, so editors still suggest them. */
export type AnyString = string & {};
