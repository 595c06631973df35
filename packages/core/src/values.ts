export type Dictionary = Record<string, unknown>;

export const isObject = (value: unknown): value is Dictionary => typeof value === 'object' && !!value;

/** An object that holds values by name, as opposed to a list or a date. */
export const isDictionary = (value: unknown): value is Dictionary =>
  isObject(value) && !Array.isArray(value) && !(value instanceof Date);

/**
 * Reads a key, getters included, but not the methods that every object inherits, such as `toString`.
 * PHP writes an empty map as `[]`, whose `length` is no value either.
 */
export function read(source: unknown, key: string): unknown {
  const value = (source as Dictionary | undefined)?.[key];
  return typeof value === 'function' || Array.isArray(source) ? undefined : value;
}

/** The result of `action`, or `undefined` if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** A loop, because `/\/+$/` takes quadratic time on a long run of slashes. */
export function trimTrailingSlashes(text: string): string {
  let end = text.length;
  while (text[end - 1] === '/') end--;
  return text.slice(0, end);
}
