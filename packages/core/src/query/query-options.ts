import type { IParseOptions } from 'qs';

/**
 * How qs is called. The build writes these values into its copy of qs and drops the code that they switch off,
 * so every option that qs reads is listed.
 */
export const QUERY_OPTIONS: IParseOptions = {
  // Indexes are read as keys, so `a[999999999]` allocates nothing. Lists are recognised afterwards.
  parseArrays: false,
  allowSparse: true,
  // Objects without a prototype can hold `constructor` and `toString` as keys.
  plainObjects: true,
  // The limits are checked before qs runs, where they can be reported.
  depth: Infinity,
  arrayLimit: Infinity,
  parameterLimit: Infinity,
  throwOnLimitExceeded: false,
  strictDepth: false,
  // These are qs's defaults.
  allowDots: false,
  allowEmptyArrays: false,
  allowPrototypes: false,
  charset: 'utf-8',
  charsetSentinel: false,
  comma: false,
  decodeDotInKeys: false,
  delimiter: '&',
  duplicates: 'combine',
  ignoreQueryPrefix: false,
  interpretNumericEntities: false,
  strictMerge: true,
  strictNullHandling: false,
};
