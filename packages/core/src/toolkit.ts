import { buildPlainUrl } from './build/build-plain-url';
import { buildUrl, type Toolkit } from './build/build-url';
import { explainLoss } from './build/explain-loss';
import { suggestName } from './build/suggest-name';
import { cacheTemplates, type GetTemplate } from './template/template';
import { translatePcre } from './template/translate-pcre';
import type { ConfigInput } from './types';

export const getTemplate: GetTemplate = /* @__PURE__ */ cacheTemplates(translatePcre);

const toolkit: Toolkit = { getTemplate, suggest: suggestName, explain: explainLoss };

/** `buildUrl` with all that `createUrl` leaves out. */
export const urlFor = (config: ConfigInput, name: string, params: unknown, absolute: boolean): string =>
  buildPlainUrl(config, name, params, absolute) ?? buildUrl(toolkit, config, name, params, absolute);
