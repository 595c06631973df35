import { fail } from '../error';

export const MAX_QUERY_PAIRS = 10_000;

/** Levels of brackets in one key. PHP's `max_input_nesting_level` has the same default. */
export const MAX_QUERY_DEPTH = 64;

export const failQueryLimit = (): never =>
  fail('query-limit', 'the query is cyclic or has over 10,000 pairs or 64 levels. Send less data.');
