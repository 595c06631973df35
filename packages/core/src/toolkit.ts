import type { Toolkit } from './build/build-url';
import { explainLoss } from './build/explain-loss';
import { suggestName } from './build/suggest-name';
import { cacheTemplates, type GetTemplate } from './template/template';
import { translatePcre } from './template/translate-pcre';

export const getTemplate: GetTemplate = /* @__PURE__ */ cacheTemplates(translatePcre);

export const toolkit: Toolkit = { parse: getTemplate, suggest: suggestName, explain: explainLoss };
