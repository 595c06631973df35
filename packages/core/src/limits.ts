import { fail } from './error';

export const MAX_QUERY_PAIRS = 10_000;

/** Levels of brackets in one key. PHP's `max_input_nesting_level` has the same default. */
export const MAX_QUERY_DEPTH = 64;

export const failQueryLimit = (): never =>
  fail(
    'query-limit',
    `the query is cyclic or has over ${MAX_QUERY_PAIRS} pairs or ${MAX_QUERY_DEPTH} levels. Send less data.`,
  );
