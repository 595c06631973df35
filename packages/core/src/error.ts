/** What went wrong, for code that handles one kind of error. */
export type ZiggyErrorCode =
  | 'missing-config'
  | 'invalid-config'
  | 'unknown-route'
  | 'missing-parameter'
  | 'format-mismatch'
  | 'missing-binding-key'
  | 'unsafe-value'
  | 'query-limit'
  | 'left-out';

/**
 * The one error that this library throws.
 *
 * @example
 * if (error instanceof ZiggyError && error.code === 'unknown-route') reloadRoutes();
 */
export class ZiggyError extends Error {
  declare readonly code: ZiggyErrorCode;

  constructor(code: ZiggyErrorCode, message: string) {
    super(`Ziggy error: ${message}`);
    this.name = 'ZiggyError';
    this.code = code;
  }
}

export function fail(code: ZiggyErrorCode, message: string): never {
  throw new ZiggyError(code, message);
}
