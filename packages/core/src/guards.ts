export type Dictionary = Record<string, unknown>;

export const isObject = (value: unknown): value is Dictionary => typeof value === 'object' && value !== null;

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
