import { fail } from '../error';
import type { ConfigInput } from '../types';

export const failConfig = (field: string, expected: string): never =>
  fail('invalid-config', `config field '${field}' must be ${expected}.`);

/** Whether a URL has an origin: as the call says, or else as the config does. */
export const isAbsolute = (given: boolean | undefined, config: ConfigInput): boolean =>
  given === undefined ? config.absolute !== false : given;
