import type { Settings } from '../config/settings';
import { ZiggyError } from '../error';
import { buildUrl } from '../link/build-url';
import type { ConfigInput } from '../types';

/** Builds a URL, and lets an adapter add to the error if that fails. */
export function buildExplained(
  settings: Settings,
  config: ConfigInput,
  name: string,
  params: unknown,
  absolute: boolean | undefined,
): string {
  try {
    return buildUrl(config, name, params, absolute);
  } catch (error) {
    if (error instanceof ZiggyError) settings.explain?.(error);
    throw error;
  }
}
