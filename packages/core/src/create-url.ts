import { buildUrl } from './build/build-url';
import { checkConfig } from './config/check-config';
import type { ConfigInput, CreateUrl } from './types';

/**
 * A function that only builds URLs. A bundle that imports nothing else carries no matcher and no qs.
 *
 * @example
 * const url = createUrl(Ziggy);
 * url('posts.show', post); // 'https://app.test/posts/hello'
 */
export const createUrl: CreateUrl = ((own: ConfigInput) =>
  (name: string, params?: unknown, absolute: boolean = true, config?: ConfigInput) =>
    buildUrl(checkConfig(config ?? own), name, params, absolute)) as CreateUrl;
