import { buildUrl, type Toolkit } from './build/build-url';
import { checkRequiredFields } from './config/check-config';
import { cacheTemplates } from './template/template';
import { translateCommonPcre } from './template/translate-common-pcre';
import type { ConfigInput, CreateUrl } from './types';

const toolkit: Toolkit = { getTemplate: /* @__PURE__ */ cacheTemplates(translateCommonPcre) };

/**
 * A function that only builds URLs. A bundle that imports nothing else carries no matcher and no qs.
 *
 * @example
 * const url = createUrl(Ziggy);
 * url('posts.show', post); // 'https://app.test/posts/hello'
 */
export const createUrl: CreateUrl = ((own: ConfigInput) =>
  (name: string, params?: unknown, absolute: boolean = true, config?: ConfigInput) =>
    buildUrl(toolkit, checkRequiredFields(config ?? own), name, params, absolute)) as CreateUrl;
