import { findConfig } from './config/find-config';
import { buildUrl } from './link/build-url';
import type { ConfigInput, CreateUrl } from './types';

/**
 * A function that only builds URLs. A bundle that imports nothing else carries no route index and no qs.
 *
 * @example
 * const url = createUrl(Ziggy);
 * url('posts.show', post); // 'https://app.test/posts/hello'
 */
export const createUrl: CreateUrl = ((own: ConfigInput) =>
  (name: string, params?: unknown, absolute?: boolean, config?: ConfigInput) =>
    buildUrl(findConfig(config ?? own), name, params, absolute)) as CreateUrl;
